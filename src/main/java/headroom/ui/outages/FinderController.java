package headroom.ui.outages;

import headroom.study.Period;
import headroom.ui.chart.ChartPane;
import headroom.ui.part.SheetPane;
import headroom.ui.part.ViewFactory;
import javafx.fxml.FXML;
import javafx.scene.control.Button;

/** Binds the tab that finds outage windows. FX thread. */
final class FinderController extends SolveFormController {

    @FXML
    private ChartPane chart;

    @FXML
    private SheetPane windows;

    @FXML
    private Button take;

    FinderController(ViewFactory views, FinderViewModel model) {
        super(views, "outages/finder", model);
        take.setOnAction(event -> model.take(windows.selectedIndex().get()));
        model.figures.subscribe(figures -> figures.map(FinderViewModel.WindowFigures::chart)
                .ifPresent(found ->
                        chart.show(found, Period.span(found.traces().get(0).steps()))));
    }
}
