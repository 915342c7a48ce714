package headroom.schedule.instance;

import headroom.expression.Interval;
import headroom.study.Plant;
import headroom.study.Reservoir;

/**
 * A plant's level as the linear models take it: a straight line against the volume. Under true power that is the tangent at
 * a draft's level, lowered by as much as the draft's spill raises the tailwater.
 *
 * @param referenceM the level on that line at the draft's volume
 * @param vertexLevelsM those at the least and the most volume, or just one where there is no head effect
 */
public record LinearHead(double referenceM, double[] vertexLevelsM) {
    public static LinearHead of(Instance instance, Draft draft, int t, int h) {
        Plant plant = instance.plants.get(h);
        double levelM = draft.levelM(instance, t, plant);
        if (!plant.truePower()) {
            return new LinearHead(levelM, instance.at(t, h).hardLevelsM());
        }
        Reservoir reservoir = instance.study.reservoir(plant.reservoir());
        double m3s = draft.steps().get(t).m3s()[h];
        double riseM = plant.tailwaterM().at(m3s + draft.spillM3s(instance, t, plant))
                - plant.tailwaterM().at(m3s);
        Interval hm3 = new Interval(
                reservoir.gainHm3(levelM, reservoir.minLevelM()), reservoir.gainHm3(levelM, reservoir.maxLevelM()));
        Interval endsM = hm3.times(reservoir.mPerHm3(levelM)).plus(Interval.of(levelM - riseM));
        return new LinearHead(levelM - riseM, new double[] {endsM.low(), endsM.high()});
    }
}
