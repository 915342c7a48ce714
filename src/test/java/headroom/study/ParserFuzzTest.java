package headroom.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import headroom.expression.Expr;
import headroom.expression.ExpressionException;
import headroom.expression.Interval;
import headroom.expression.Parser;
import headroom.expression.Stages;
import headroom.expression.Term;
import headroom.message.UserException;
import headroom.study.read.StudyReader;
import headroom.table.Problem;
import headroom.table.Studies;
import headroom.table.Tables;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Seeded mutations of sound text. A parser either refuses one in words, or reads it as an independent reading does.
 * {@code -Dseeds=N} widens the search.
 */
class ParserFuzzTest {
    private static final int CASES = 5000 * Integer.getInteger("seeds", 1);
    private static final String NOISE =
            "0123456789012345+-*/(),.:;eETZhxP_ \t\n'\"%{}−\u00a0\u202f\u200b\u0000\uffff\ud83d٣２é";
    private static final ZoneId ZONE = ZoneId.of("America/Toronto");

    @Test
    void anExpressionIsReadToItsEndAndPrintsAsItself() {
        fuzz(
                List.of(
                        "min(1000, 6000 - 2*P(LG4))",
                        "max(-x/4, 1.5e3, (a + b)*2) - .5",
                        "-(-3)*flow(A_B)",
                        "1e308 + 2"),
                text -> {
                    Expr tree;
                    try {
                        tree = Parser.parse(text);
                    } catch (ExpressionException e) {
                        assertThat(e.offset()).isBetween(0, text.length());
                        assertThat(e.pointer(text)).endsWith("^");
                        throw e;
                    }
                    assertThat(text).matches("[\\p{L}\\p{N}_\\s\\h.,()*/+\\-−]+");
                    assertThat(count(text, '(')).isEqualTo(count(text, ')'));
                    ToDoubleFunction<Term> values =
                            term -> 2 + Math.floorMod(term.name().hashCode(), 7);
                    double value = tree.evaluate(values);
                    if (Math.abs(value) < 1e100) {
                        assertThat(Parser.parse(tree.toString()).evaluate(values))
                                .isCloseTo(value, within(1e-9 * (1 + Math.abs(value))));
                    }
                    Stages.of(tree, term -> new Interval(0, 10));
                });
    }

    @Test
    void aNumberKeepsItsDigitsAndSign() {
        fuzz(List.of("1234.5", "-0,25", "1 234 567,5", "1,234,567.25", "+1e-3", "−12", ".5"), text -> {
            double number = Cells.number(text);
            assertThat(Math.abs(number)).isLessThanOrEqualTo(1e12);
            String bare = text.strip().replace('−', '-').replaceAll("\\h", "");
            boolean grouped = bare.contains(".") || count(bare, ',') > 1;
            assertThat(number).isEqualTo(Double.parseDouble(bare.replace(",", grouped ? "" : ".")));
        });
    }

    @Test
    void aTimeReadsBackFromWhatItPrintsAndAgreesWithIso() {
        fuzz(
                List.of(
                        "2027-02-03T17:00-05:00",
                        "2027-11-07 01:30",
                        "2027-03-14T03:00:00.5Z",
                        "2028-02-29T24:00",
                        "25/12/2027 5:30 PM",
                        "3 Feb 2027 17h30",
                        "2027/12/31",
                        "2027-02-03T17:00:59"),
                text -> {
                    Instant time = Times.parse(text, ZONE);
                    assertThat(Times.parse(Times.format(time, ZONE), ZoneOffset.UTC))
                            .isEqualTo(time);
                    iso(text).ifPresent(known -> assertThat(time).isEqualTo(known));
                });
    }

    /** A pattern that backtracks or recurses would never finish these, or overflow the stack. */
    @ParameterizedTest
    @ValueSource(strings = {"1", "1 ", " 111", ",111", ".111", "1,", "(", "-", "a", " ", "1:", "2027-"})
    void aVeryLongCellIsRefused(String part) {
        String text = "1" + part.repeat(400_000 / part.length()) + "?";
        assertThatThrownBy(() -> Cells.number(text)).isInstanceOf(UserException.class);
        assertThatThrownBy(() -> Times.parse(text, ZONE)).isInstanceOf(UserException.class);
        assertThatThrownBy(() -> Parser.parse(text)).isInstanceOf(UserException.class);
    }

    @Test
    void anExpressionMayReachItsLimitsAndNotPassThem() {
        String longest = "1" + " ".repeat(Parser.MAX_CHARACTERS - 3) + "+1";
        assertThat(Parser.parse(longest).evaluate(term -> 0)).isEqualTo(2);
        assertThatThrownBy(() -> Parser.parse(longest + "0")).hasMessageContaining("more than 500,000 characters");
        String deepest = "min(9, ".repeat(Parser.MAX_DEPTH - 1) + "x" + ")".repeat(Parser.MAX_DEPTH - 1);
        assertThat(Parser.parse(deepest).evaluate(term -> 4)).isEqualTo(4);
        assertThatThrownBy(() -> Parser.parse("min(9, " + deepest + ")")).hasMessageContaining("1,000 levels");
    }

    @Test
    void stepsMayReachTheirLimitAndNotPassIt() {
        Tables most = Studies.edited(Studies.threeZones(), Studies.set("steps", 1, "count", "100001"));
        assertThat(StudyReader.read(most).problems()).map(Problem::text).anyMatch(text -> text.contains("100,000"));
        assertThat(StudyReader.read(Studies.edited(
                                most,
                                Studies.set("steps", 1, "count", "100000"),
                                Studies.set("steps", 1, "minutes", "0.1")))
                        .problems())
                .noneMatch(problem -> problem.text().contains("100,000"));
    }

    private static void fuzz(List<String> sound, Consumer<String> check) {
        Random random = new Random(7);
        int accepted = 0;
        for (int i = 0; i < CASES; i++) {
            String text = mutated(sound, random);
            try {
                check.accept(text);
                accepted++;
            } catch (UserException refusal) {
                assertThat(refusal.getMessage()).isNotBlank();
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError("for \"" + text + "\": " + e, e);
            }
        }
        assertThat(accepted).as("both outcomes are met often").isBetween(CASES / 50, CASES - CASES / 50);
    }

    private static String mutated(List<String> sound, Random random) {
        StringBuilder text = new StringBuilder(sound.get(random.nextInt(sound.size())));
        for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
            int at = random.nextInt(text.length() + 1);
            String other = sound.get(random.nextInt(sound.size()));
            String noise = String.valueOf(NOISE.charAt(random.nextInt(NOISE.length())));
            switch (random.nextInt(5)) {
                case 0 -> text.insert(at, noise);
                case 1 -> text.delete(at, at + 1 + random.nextInt(3));
                case 2 -> text.insert(at, other.substring(random.nextInt(other.length())));
                default -> text.replace(at, at + 1, noise);
            }
        }
        return text.toString();
    }

    private static Optional<Instant> iso(String text) {
        try {
            return Optional.of(
                    text.matches(".*(Z|[-+]\\d\\d:\\d\\d)")
                            ? OffsetDateTime.parse(text).toInstant()
                            : LocalDateTime.parse(text.replace(' ', 'T'))
                                    .atZone(ZONE)
                                    .toInstant());
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static long count(String text, char wanted) {
        return text.chars().filter(each -> each == wanted).count();
    }
}
