package headroom.run.files;

import headroom.message.UserException;
import headroom.simulation.DynamicData;
import headroom.simulation.adapter.SimulatorCommand;
import headroom.simulation.campaign.Campaign;
import headroom.simulation.campaign.CampaignResults;
import headroom.simulation.campaign.CaseFile;
import headroom.simulation.prepare.CasePreparation;
import headroom.study.Period;
import headroom.study.Study;
import headroom.study.read.StabilityTables;
import headroom.study.stability.SimulatorSettings;
import headroom.study.stability.StabilitySettings;
import headroom.table.Tables;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;

/**
 * What a user asks of stability simulations.
 *
 * @param transfer the id of a row, like {@code simulator}; empty where the table has at most one
 * @param at empty for the first step
 * @param searchAll whether to ignore the list's transfers
 */
public record CampaignRequest(
        Path cases,
        Path dynamics,
        Path folder,
        String transfer,
        String simulator,
        Optional<Instant> at,
        boolean searchAll) {
    /**
     * Reads and checks every input, and the runs that the folder already has. Nothing is run.
     *
     * @throws UserException at the first input that is wrong
     */
    public Campaign open(Tables tables, Study study) {
        StudyFiles.refuseOtherWorkbook(cases);
        for (String name : CampaignResults.FILES) {
            Overwrites.refuseInput(cases, folder.resolve(name));
            Overwrites.refuseStudy(folder.resolve(name));
        }
        StabilitySettings settings = StabilityTables.read(tables);
        Instant time = at.orElse(study.span().start());
        Period step = study.steps().stream()
                .filter(each -> each.contains(time))
                .findFirst()
                .orElseThrow(() -> new UserException("simulation.noStep", study.format(time)));
        CasePreparation preparation = new CasePreparation(
                study, step, settings, CasePreparation.chosen(settings.transfers(), transfer, "transfers"));
        CaseFile list = CaseFile.read(cases, preparation, searchAll);
        DynamicData models = DynamicData.read(String.valueOf(dynamics.getFileName()), StudyFiles.readText(dynamics));
        SimulatorSettings chosen = simulator.isEmpty() && settings.simulators().isEmpty()
                ? SimulatorSettings.DEFAULT
                : CasePreparation.chosen(settings.simulators(), simulator, "simulators");
        return new Campaign(preparation, list, models, SimulatorCommand.find(chosen, System.getenv()), folder);
    }
}
