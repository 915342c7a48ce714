package headroom.store.text;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.store.csv.CsvReading;
import headroom.table.Problem;
import headroom.table.Table;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsRowTest {
    private final List<Problem> problems = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        units|id,max_mw,start_minutes,max_m3s&,MW,min,m3/s&A,1,2,3
        units|id;sfc;max_mw;max_m3s;setpoint_cost&unit;yes/no;[MW];(m³/s);$/MW&A;no;1,5;2;3
        reservoirs|id,level_m,volume_hm3&-,metres,hm³&A,1,2
        series|time,demand&yyyy-mm-dd hh:mm,MW&2027-01-15,1
        zones|id,x,y&,-,-&A,1,2
        steps|start,minutes,count&,minutes,#&2027-01-15,60,1
        """)
    void isLeftOutWithAWarning(String table, String lines) {
        assertThat(read(table, lines).rows()).singleElement().returns(3, row -> row.sourceRow());
        assertThat(problems).map(Problem::text).singleElement().asString().contains("row 2", "columns' units");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        units|id,max_mw&,kW&A,1000|max_mw: the row of units says kW, but this column is in MW
        units|id,start_minutes&,h&A,1|start_minutes: the row of units says h
        links|id,loss&,%&A,0.5|loss: the row of units says %
        """)
    void anotherUnitIsAnError(String table, String lines, String message) {
        read(table, lines);
        assertThat(problems)
                .filteredOn(Problem::isError)
                .map(Problem::text)
                .singleElement()
                .asString()
                .contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        zones|id,load_mw&SOUTH,mw&NORTH,1
        zones|id,load_mw,x&,MW,5&NORTH,1,1
        """)
    void aRowWithAnyDataStays(String table, String lines) {
        assertThat(read(table, lines).rows()).hasSize(2);
        assertThat(problems).isEmpty();
    }

    private Table read(String table, String lines) {
        return CsvReading.read(table, lines.replace('&', '\n').getBytes(StandardCharsets.UTF_8), problems);
    }
}
