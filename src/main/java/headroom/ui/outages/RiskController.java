package headroom.ui.outages;

import headroom.study.Period;
import headroom.ui.chart.ChartPane;
import headroom.ui.part.ViewFactory;
import javafx.fxml.FXML;

/** Binds the Risk tab. FX thread. */
final class RiskController extends SolveFormController {

    @FXML
    private ChartPane chance;

    @FXML
    private ChartPane percentiles;

    RiskController(ViewFactory views, RiskViewModel model) {
        super(views, "outages/risk", model);
        model.figures.subscribe(figures -> figures.ifPresent(found -> {
            Period span = Period.span(found.result().riskCase().days());
            chance.show(found.chance(), span);
            percentiles.show(found.percentiles(), span);
        }));
    }
}
