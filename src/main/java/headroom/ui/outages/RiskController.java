package headroom.ui.outages;

import headroom.study.Period;
import headroom.ui.chart.ChartPane;
import headroom.ui.editing.ControlBindings;
import headroom.ui.part.SheetPane;
import headroom.ui.part.ViewFactory;
import headroom.ui.widget.Widgets;
import java.util.Optional;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;

/** Binds the Risk tab. FX thread. */
final class RiskController extends SolveFormController {
    final Node root;

    @FXML
    private TextField samples;

    @FXML
    private TextField seed;

    @FXML
    private CheckBox paired;

    @FXML
    private ChartPane chance;

    @FXML
    private ChartPane percentiles;

    @FXML
    private SheetPane days;

    @FXML
    private Label note;

    RiskController(ViewFactory views, RiskViewModel model) {
        root = load(views, "risk", model);
        ControlBindings.text(samples, model.samples);
        ControlBindings.text(seed, model.seed);
        paired.selectedProperty().bindBidirectional(model.paired);
        paired.disableProperty().bind(model.noOutage);
        note.textProperty().bind(model.note);
        Widgets.showWhile(days.getParent(), model.figures.map(Optional::isPresent));
        model.figures.subscribe(figures -> figures.ifPresent(found -> {
            Period span = Period.span(found.result().riskCase().days());
            chance.show(found.chance(), span);
            percentiles.show(found.percentiles(), span);
            days.show(found.days());
        }));
    }
}
