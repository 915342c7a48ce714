package headroom.ui.editing;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.run.files.Sample;
import headroom.table.edit.Scenario;
import java.util.List;
import org.junit.jupiter.api.Test;

class CompletionsTest {
    @Test
    void pumpsAndBatteriesHavePowerAndCanBeOutButHaveNoUnits() {
        Completions completions = new Completions(Sample.PUMPED_STORAGE.layers().tables(Scenario.BASE), List.of());

        assertThat(completions.after("2 * P(pe")).containsExactly("PEAK)", "PEAK_1)", "PEAK_PUMP)");
        assertThat(completions.after("P(B")).containsExactly("BATTERY)");
        assertThat(completions.after("out(B")).containsExactly("BATTERY)");
        assertThat(completions.after("N(PE")).containsExactly("PEAK)");
    }
}
