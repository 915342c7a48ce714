package headroom.ui.editing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FoldedTextTest {
    @ParameterizedTest
    @ValueSource(strings = {"min(1000 + x, ", "min(1000+x,"})
    void aLongExpressionIsFoldedAndComesBackAsItWas(String piece) {
        String original = piece.repeat(100) + "?";
        FoldedText folded = FoldedText.of(original);
        assertThat(folded.text().lines()).hasSizeGreaterThan(10).allMatch(line -> line.length() < 80);
        assertThat(folded.unfold(folded.text())).isEqualTo(original);
        assertThat(folded.offsetIn(folded.text(), original.indexOf('?')))
                .isEqualTo(folded.text().indexOf('?'));
    }
}
