package headroom.reserve;

import static headroom.reserve.Alfred.assertMargin;
import static headroom.reserve.Alfred.assertRestoration;

import headroom.result.Restoration.RestorationStatus;
import headroom.table.Sketch;
import org.junit.jupiter.api.Test;

/** Interruptions and actions together never take a zone's load below 0. */
class LoadFloorTest {
    private static final String RESOURCES = "id,zone,kind,scheduled_mw,min_mw,max_mw";

    /** 300 MW for a city of 450 and a town of 50. */
    private static Sketch town() {
        return Alfred.city()
                .set("reserves", "R", "uses", "interruptible")
                .replace("zones", "id,load_mw", "CITY,450", "TOWN,50")
                .add("links", "id,from,to,kind,min_mw,max_mw", "L,TOWN,CITY,ac,-1000,1000");
    }

    private static Sketch action(Sketch sketch, String id, int priority, String effect) {
        return sketch.add("actions", "id,priority", id + "," + priority)
                .add("effects", "action,effect,target,amount", id + "," + effect);
    }

    private static Sketch programmed(Sketch sketch, String id, String effect) {
        return action(sketch, id, 1, effect).add("programmed_actions", "action,start,end", id + ",@0,@1");
    }

    @Test
    void interruptionsGiveOnlyTheLoadThatIsThere() {
        Sketch sketch = town().add("resources", RESOURCES, "MILL,TOWN,interruptible,,,500");
        assertMargin(sketch, -150);
        assertMargin(sketch.add("resources", RESOURCES, "MINE,TOWN,interruptible,,,40"), -150);
        assertMargin(programmed(sketch, "SHED", "load,TOWN,30"), -150);
        assertMargin(sketch.set("zones", "TOWN", "fixed_mw", "20"), -130);
    }

    @Test
    void scheduledInterruptionsShareTheLoadInProportion() {
        Sketch sketch =
                town().add("resources", RESOURCES, "MILL,TOWN,interruptible,400", "MINE,TOWN,interruptible,100");
        assertMargin(sketch, -150);
        assertMargin(sketch.set("reserves", "R", "requirement", "P(MINE)"), -160);
        assertMargin(programmed(sketch, "HALF", "load_share,TOWN,0.5"), -155);
        assertMargin(Alfred.down(sketch), 445);
    }

    @Test
    void aNegativeLoadHasNothingToGive() {
        Sketch sketch = town().set("zones", "TOWN", "load_mw", "-20")
                .add("resources", RESOURCES, "MILL,TOWN,interruptible,10,,500");
        assertMargin(programmed(sketch, "SHED", "load,TOWN,30"), -130);
    }

    @Test
    void sheddingMoreThanTheLoadRestoresNothing() {
        assertRestoration(action(town(), "SHED", 1, "load,TOWN,500"), RestorationStatus.IMPOSSIBLE);
        Sketch shares = action(action(town(), "ONE", 1, "load_share,TOWN,1"), "TWO", 1, "load_share,TOWN,1");
        assertRestoration(shares.set("zones", "CITY", "load_mw", "320"), RestorationStatus.IMPOSSIBLE);
    }

    @Test
    void anOversizedActionCanBeTakenForWhatIsThere() {
        Sketch sketch = action(action(town(), "SHED", 1, "load,TOWN,1e12"), "DEAR", 5, "load,CITY,160");
        assertRestoration(sketch, RestorationStatus.RESTORED, "SHED", "DEAR");
        assertRestoration(
                sketch.add("resources", RESOURCES, "MILL,TOWN,interruptible,45"), RestorationStatus.RESTORED, "DEAR");
    }

    @Test
    void loadThatIsShedCannotAbsorbASurplus() {
        Sketch sketch = action(town(), "SHED", 1, "load,TOWN,500")
                .set("zones", "CITY", "load_mw", "280")
                .set("plants", "A", "min_mw", "290")
                .add("reserves", "id,direction,yield,restore", "DOWN,down,max,yes");
        assertRestoration(sketch, RestorationStatus.IMPOSSIBLE);
    }
}
