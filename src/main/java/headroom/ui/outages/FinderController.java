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
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;

/** Binds the tab that finds outage windows. FX thread. */
final class FinderController extends SolveFormController {
    final Node root;

    @FXML
    private ComboBox<String> equipment;

    @FXML
    private TextField hours;

    @FXML
    private CheckBox hourly;

    @FXML
    private ChartPane chart;

    @FXML
    private SheetPane windows;

    @FXML
    private Button take;

    FinderController(ViewFactory views, FinderViewModel model) {
        root = load(views, "finder", model);
        ControlBindings.choice(equipment, model.equipment, id -> id);
        ControlBindings.text(hours, model.hours);
        hourly.selectedProperty().bindBidirectional(model.hourly);
        take.setOnAction(event -> model.take(windows.selectedIndex().get()));
        Widgets.showWhile(chart.getParent(), model.figures.map(Optional::isPresent));
        model.figures.subscribe(figures -> figures.ifPresent(found -> {
            chart.show(found.chart(), Period.span(found.chart().traces().get(0).steps()));
            windows.show(found.sheet());
        }));
    }
}
