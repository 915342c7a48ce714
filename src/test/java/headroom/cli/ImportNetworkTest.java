package headroom.cli;

import static headroom.network.io.NetworkCases.MATPOWER;
import static headroom.network.io.NetworkCases.cells;
import static headroom.network.io.NetworkCases.changed;
import static headroom.network.io.NetworkCases.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import headroom.network.io.NetworkMerge;
import headroom.network.io.NetworkOutline;
import headroom.network.io.NetworkOutlines;
import headroom.run.files.StudyFiles;
import headroom.study.StoredNetwork;
import headroom.study.Study;
import headroom.study.read.StudyReader;
import headroom.study.read.Usages;
import headroom.study.step.StepState;
import headroom.table.Tables;
import headroom.table.edit.Differences;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportNetworkTest {
    @TempDir
    Path folder;

    private Console console = new Console();

    @Test
    void theImportedStudyRunsAsItStandsAndItsLossesComeFromTheNetwork() {
        Path study = imported("study", "--plants", "bus");

        assertThat(console.run("monitor", study, "--out", folder.resolve("margins")))
                .isZero();
        assertThat(console.run("schedule", study, "--out", folder.resolve("plan"), "--work", 1))
                .isZero();
        assertThat(console.run("network", study)).isZero();

        // Without G1_1, the units give 70 MW, and 140 + 75 MW through their ratings. That is 10 MW short of the load.
        assertThat(console.out()).contains("rating:B2_B4_1", "loss:B2_B4_1", "10NS: lowest margin -10.00 MW");
    }

    @Test
    void theNetworkSurvivesEveryFormOfStudy() {
        Path file = imported("study.headroom");

        console.run("convert", file, folder.resolve("book.xlsx"));
        console.run("convert", folder.resolve("book.xlsx"), folder.resolve("tables"));
        assertThat(console.run("export", folder.resolve("tables"), folder.resolve("out.xiidm")))
                .isZero();

        assertThat(StoredNetwork.dataOf(read(folder.resolve("tables")).get("network")))
                .isEqualTo(NetworkOutlines.ofFile(folder.resolve("a.m")).text());
        assertThat(folder.resolve("out.xiidm")).content().contains("id=\"B2_B3_1\"");
    }

    @Test
    void zonesAndPlantsAreAsChosen() {
        Tables tables = read(imported(
                "study",
                "--zones",
                "region",
                "--zone",
                "2=EAST",
                "--zone",
                "3=EAST",
                "--plants",
                "generator",
                "--plant",
                "G4_1=DAM",
                "--plant",
                "G6_1="));

        assertThat(cells(tables, "zones", "id load_mw fixed_mw")).containsExactly("ZONE_1 90 -", "EAST 205 30");
        assertThat(cells(tables, "units", "id plant"))
                .containsExactly("G1_1 PLANT_1_1", "G4_1 DAM", "G4_2 PLANT_4_2", "G3_1 PLANT_3_1");
        assertThat(console.run("import-network", folder.resolve("a.m"), "--zone", "9=X"))
                .isEqualTo(2);
        assertThat(console.run("import-network", folder.resolve("a.m"), "--plant", "G1_1=X", "--plant", "G3_1=X"))
                .isEqualTo(2);
        assertThat(console.err())
                .contains("no area 9. It has 1, 2.", "The plant X would have units in both AREA_1 and AREA_2");
    }

    @Test
    void anExistingStudyKeepsItsOwnAndListsWhatIsLeftOver() throws IOException {
        Path study = Files.createDirectory(folder.resolve("own"));
        write(study, "study.csv", "key,value\ntime_zone,UTC\nload_centre,SOUTH");
        write(study, "steps.csv", "start,minutes\n2027-01-01T00:00,60");
        write(study, "zones.csv", "id,load_mw\nNORTH,11\nSOUTH,22");
        write(study, "links.csv", "id,from,to,kind,max_mw\nCORRIDOR,SOUTH,NORTH,ac,99\nCABLE,NORTH,SOUTH,dc,50");
        write(study, "equipment.csv", "id\nB1_B2_2");
        write(study, "plants.csv", "id,name,zone,kind\nP1,Grand Étang,NORTH,controllable\nP2,,SOUTH,controllable");
        write(
                study,
                "units.csv",
                "id,plant,max_mw,generator\nU1,P1,80,\nU2,P1,85,\ng6_1,P2,90,\nOLD,P2,70,G3_1\nSPARE,P2,10,");
        String more =
                "mpc.bus_name = {'a';'b';'c';'GRAND ETANG';'e';'f';'g'};\nmpc.dcline = [2 5 1 9 0 0 0 1 1 0 60 -9 9 -9 9 0 0];";
        Path file = write(folder, "a.m", MATPOWER + more);

        assertThat(console.run("import-network", file, "--into", study, "--out", folder.resolve("both")))
                .isZero();

        Tables tables = read(folder.resolve("both"));
        assertThat(cells(tables, "units", "id generator bus max_mw"))
                .containsExactly("U1 G4_1 B4 80", "U2 G4_2 B4 85", "g6_1 G6_1 B6 90", "OLD G3_1 B3 70", "SPARE - - 10");
        assertThat(cells(tables, "zones", "id load_mw")).containsExactly("NORTH 11", "SOUTH 22");
        assertThat(cells(tables, "links", "id max_mw")).containsExactly("CORRIDOR 99", "CABLE 50");
        assertThat(cells(tables, "transformers", "id link")).contains("B2_B3_1 CORRIDOR");
        assertThat(NetworkMerge.stored(tables).orElseThrow().dcLines())
                .extracting(NetworkOutline.OutlineDcLine::id)
                .containsExactly("CABLE");
        assertThat(console.err())
                .contains(
                        "still count in margins and schedules (1): SPARE.",
                        "gives them (1): G1_1.",
                        "U2 max_mw = 85 (80)");
        assertThat(study.resolve("buses.csv")).doesNotExist();
    }

    @Test
    void aNewerFileReplacesTheNetworkAndKeepsTheUsersWork() throws IOException {
        Path study = imported("study", "--plants", "bus");
        Path lines = study.resolve("lines.csv");
        Files.writeString(lines, changed(Files.readString(lines), "B1,B2,,200,240", "B1,B2,,180,240"));
        write(study, "outages.csv", "equipment,kind,start,end\nB1_B2_2,out,2030-01-01T00:00,2030-01-02T00:00");
        Path file = folder.resolve("study.headroom");
        console.run("convert", study, file);
        String newer = MATPOWER.replace("1 2 0.012 0.09 0.04 200 0 0 0 0 1;\n", "")
                .replace("2 1 0.01 0.08 0.05 200 0 0 0 0 0;\n", "")
                .replace("200 220 240", "210 220 250")
                .replace("5 1 60", "5 1 65")
                .replace("3 0 0 50 -50 1.04 100 0 70 10", "5 0 0 50 -50 1 100 0 33 0")
                .replace(" 2 1 0 115", " 9 1 0 115")
                .replace(" 2 1 0 220", " 9 1 0 220")
                .replace("140 0 0 1.025 0 1", "140 0 0 1.025 0 0");
        console = new Console();

        assertThat(console.run("import-network", write(folder, "b.m", newer), "--out", file))
                .isZero();

        Tables tables = read(file);
        assertThat(cells(tables, "lines", "id normal_mva emergency_mva in_service"))
                .containsExactly("B1_B2_1 180 250 -", "B1_B2_2 200 - no", "B3_B6_1 50 - -", "B6_B7_1 50 - no");
        assertThat(cells(tables, "zones", "id load_mw")).containsExactly("AREA_1 90", "AREA_2 210");
        assertThat(cells(tables, "units", "id")).containsExactly("G1_1", "G4_1", "G4_2", "G6_1", "G5_1");
        assertThat(cells(tables, "plants", "id")).doesNotContain("PLANT_3");
        assertThat(console.out())
                .contains(
                        "Branches removed (2): B1_B2_2, B2_B1_1.",
                        "Generators added (1): G5_1.",
                        "out of service (1): B2_B4_1.",
                        "another load (1): B5.");
        assertThat(console.err())
                .contains("B1_B2_1 normal_mva = 180 (210)", "stay and are out of service (1): B1_B2_2");
        Study read = StudyReader.read(tables).orThrow();
        assertThat(StepState.of(read, read.steps().get(0)).isOut("G4_1")).isTrue();
        assertThat(Differences.between(read(study), tables))
                .filteredOn(difference -> difference.table().equals("network"))
                .hasSize(1);
        assertThatThrownBy(() -> Usages.rename(tables, "lines", "B1_B2_1", "MAIN"))
                .hasMessageContaining("cannot be renamed");
    }

    @Test
    void anImportThatWouldBreakTheStudyChangesNothing() {
        Path study = imported("study");
        write(study, "resources.csv", "id,zone,kind\nB8,AREA_1,gas");
        Tables before = read(study);
        Path newer = write(folder, "b.m", changed(MATPOWER, "7 4 40", "8 4 0 0 0 0 2 1 0 115 3 1.1 0.9;\n7 4 40"));

        assertThat(console.run("import-network", newer, "--out", study)).isEqualTo(2);

        assertThat(console.err()).contains("was not added", "B8");
        assertThat(read(study)).isEqualTo(before);
    }

    private Path imported(String name, Object... options) {
        Stream<Object> command =
                Stream.of("import-network", write(folder, "a.m", MATPOWER), "--out", folder.resolve(name));
        assertThat(console.run(Stream.concat(command, Stream.of(options)).toArray()))
                .as(console.err())
                .isZero();
        return folder.resolve(name);
    }

    private static Tables read(Path study) {
        return StudyFiles.read(study).layers().base();
    }
}
