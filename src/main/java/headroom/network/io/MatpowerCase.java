package headroom.network.io;

import static java.util.Objects.requireNonNull;

import headroom.network.io.MatlabTokens.Token;
import headroom.study.Cells;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The matrices of a MATPOWER case. The file is read as data and never run, so any statement that computes is refused. */
final class MatpowerCase {
    /** The leading columns of each matrix, by MATPOWER's names. A row must have them all. */
    private static final Map<String, List<String>> COLUMNS = Map.of(
            "bus", words("BUS_I BUS_TYPE PD QD GS BS BUS_AREA VM VA BASE_KV ZONE VMAX VMIN"),
            "gen", words("GEN_BUS PG QG QMAX QMIN VG MBASE GEN_STATUS PMAX PMIN"),
            "branch", words("F_BUS T_BUS BR_R BR_X BR_B RATE_A RATE_B RATE_C TAP SHIFT BR_STATUS"),
            "dcline", words("F_BUS T_BUS BR_STATUS PF PT QF QT VF VT PMIN PMAX QMINF QMAXF QMINT QMAXT LOSS0 LOSS1"));

    private static final List<String> NEEDED = List.of("baseMVA", "bus", "gen", "branch");
    private static final Set<String> HARMLESS = Set.of("end", "endfunction", "define_constants");
    private static final Pattern INFINITY = Pattern.compile("[-+]?[Ii]nf");

    /** One row of a matrix. */
    record MatrixRow(ImportedFile file, List<String> columns, List<Token> cells) {
        int line() {
            return cells.get(0).line();
        }

        double number(String column) {
            Token cell = cells.get(columns.indexOf(column));
            return file.number(cell.text(), cell.line(), column);
        }

        int integer(String column) {
            return file.integer(number(column), line(), column);
        }

        /** A number that may be {@code Inf}. */
        double bound(String column) {
            String text = cells.get(columns.indexOf(column)).text();
            if (INFINITY.matcher(text).matches()) {
                return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            }
            return number(column);
        }
    }

    private final ImportedFile file;
    private final Map<String, List<Token>> values = new HashMap<>();

    MatpowerCase(ImportedFile file) {
        this.file = file;
        List<String> lines = file.lines();
        String prefix = "mpc.";
        for (List<Token> statement : MatlabTokens.statements(file, lines)) {
            Token first = statement.get(0);
            if (first.is("return") || (first.is("function") && !values.isEmpty())) {
                break;
            } else if (first.is("function")) {
                prefix = prefix(statement);
            } else if (statement.size() > 1 || !HARMLESS.contains(first.text())) {
                assign(statement, prefix, lines.get(first.line() - 1));
            }
        }
        for (String name : NEEDED) {
            if (!values.containsKey(name)) {
                throw file.fault(lines.size(), "import.noMatrix", prefix + name);
            }
        }
    }

    double baseMva() {
        List<Token> value = requireNonNull(values.get("baseMVA"));
        Token cell = value.get(value.size() / 2);
        double mva = file.number(cell.text(), cell.line(), "baseMVA");
        if (mva <= 0 || value.size() > 3) {
            throw file.fault(cell.line(), "import.notPositive", "baseMVA");
        }
        return mva;
    }

    List<MatrixRow> rows(String matrix) {
        List<String> columns = requireNonNull(COLUMNS.get(matrix));
        List<List<Token>> rows = cells(matrix);
        for (List<Token> row : rows) {
            int line = row.get(0).line();
            if (row.size() < columns.size()) {
                throw file.fault(line, "import.shortRow", matrix, row.size(), columns.size());
            } else if (row.size() != rows.get(0).size()) {
                throw file.fault(
                        line,
                        "import.unevenRow",
                        matrix,
                        row.size(),
                        rows.get(0).size());
            }
        }
        return rows.stream().map(row -> new MatrixRow(file, columns, row)).toList();
    }

    /** The first name in each row of a cell array; empty unless there is one for each element. */
    List<String> names(String field, int elements) {
        List<String> names = cells(field).stream()
                .map(row -> row.get(0))
                .filter(Token::isString)
                .map(token -> token.text().substring(1).strip())
                .toList();
        return names.size() == elements ? names : List.of();
    }

    /** Version 1 returns each matrix as a variable of its own, and version 2 one structure. */
    private static String prefix(List<Token> function) {
        List<Token> results = function.stream()
                .skip(1)
                .takeWhile(token -> !token.is("="))
                .filter(token -> Character.isLetter(token.text().charAt(0)))
                .toList();
        return results.size() == 1 ? results.get(0).text() + "." : "";
    }

    private void assign(List<Token> statement, String prefix, String line) {
        Token first = statement.get(0);
        String name = first.text().startsWith(prefix) ? first.text().substring(prefix.length()) : "";
        boolean assigns = statement.stream().limit(statement.size() - 1L).anyMatch(token -> token.is("="));
        boolean used = COLUMNS.containsKey(name) || NEEDED.contains(name);
        boolean literal = assigns && statement.get(1).is("=") && isLiteral(statement.subList(2, statement.size()));
        if (literal && !name.isEmpty()) {
            values.put(name, statement.subList(2, statement.size()));
        } else if (!assigns
                && first.line() == statement.get(statement.size() - 1).line()
                && statement.size() <= 2) {
            throw file.fault(first.line(), "import.unfinished", Cells.excerpt(line.strip()));
        } else if (used || name.isEmpty() || !assigns || prefix.isEmpty()) {
            throw file.fault(first.line(), "import.computes", Cells.excerpt(line.strip()));
        }
    }

    private static boolean isLiteral(List<Token> value) {
        Token last = value.get(value.size() - 1);
        long opened = value.stream()
                .filter(token -> token.is("[") || token.is("{") || token.is("("))
                .count();
        return value.size() == 1
                || (opened == 1
                        && ((value.get(0).is("[") && last.is("]"))
                                || (value.get(0).is("{") && last.is("}"))));
    }

    private List<List<Token>> cells(String name) {
        List<Token> value = values.getOrDefault(name, List.of());
        List<List<Token>> rows = new ArrayList<>();
        List<Token> row = new ArrayList<>();
        for (Token token : value.size() < 2 ? value : value.subList(1, value.size() - 1)) {
            if (token.is(";")) {
                rows.add(row);
                row = new ArrayList<>();
            } else if (!token.is(",")) {
                row.add(token);
            }
        }
        rows.add(row);
        rows.removeIf(List::isEmpty);
        return rows;
    }

    private static List<String> words(String text) {
        return List.of(text.split(" "));
    }
}
