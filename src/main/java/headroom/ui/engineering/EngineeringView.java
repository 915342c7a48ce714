package headroom.ui.engineering;

import static headroom.message.Messages.text;

import headroom.ui.engineering.NetworkViewModel.NetworkInputs;
import headroom.ui.engineering.curve.CurveController;
import headroom.ui.engineering.curve.CurveViewModel;
import headroom.ui.engineering.curve.CurveViewModel.CurveInputs;
import headroom.ui.engineering.curve.HydrographViewModel;
import headroom.ui.engineering.draft.CasesController;
import headroom.ui.engineering.draft.CasesViewModel;
import headroom.ui.engineering.draft.DraftController;
import headroom.ui.engineering.draft.FieldTexts;
import headroom.ui.engineering.draft.FitViewModel;
import headroom.ui.engineering.draft.FitViewModel.FitInputs;
import headroom.ui.engineering.draft.LookupViewModel;
import headroom.ui.engineering.draft.LookupViewModel.LookupInputs;
import headroom.ui.part.Tabs;
import headroom.ui.part.View;
import headroom.ui.workspace.FileExports;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.TimeCursor;
import headroom.ui.workspace.UserNotices;
import headroom.ui.workspace.Workers;
import headroom.ui.workspace.Workspace;
import javafx.fxml.FXML;

/** A tab for each tool that turns engineers' data into rows of the study. FX thread. */
public final class EngineeringView extends View {

    @FXML
    private Tabs tabs;

    public EngineeringView(Workspace workspace) {
        super(workspace);
        OpenStudy study = workspace.study;
        TimeCursor cursor = workspace.cursor;
        Workers workers = workspace.workers;
        UserNotices notices = workspace.notices;
        FileExports files = workspace.exports;
        root = views.load("engineering/engineering", this);
        tabs.add("lookup", text("lookup.tab"), () -> {
            LookupInputs inputs = workspace.kept(LookupInputs.class, LookupInputs::new);
            return new DraftController(views, new LookupViewModel(study, workers, notices, files, inputs)).root;
        });
        tabs.add("fit", text("fit.tab"), () -> {
            FitInputs inputs = workspace.kept(FitInputs.class, FitInputs::new);
            return new DraftController(views, new FitViewModel(study, workers, notices, files, inputs)).root;
        });
        tabs.add("cases", text("cases.tab"), () -> {
            FieldTexts texts = workspace.kept(FieldTexts.class, FieldTexts::new);
            return new CasesController(views, new CasesViewModel(workers, files, texts)).root;
        });
        tabs.add("network", text("network.tab"), () -> {
            NetworkInputs inputs = workspace.kept(NetworkInputs.class, NetworkInputs::new);
            NetworkViewModel model =
                    new NetworkViewModel(study, cursor, workspace.navigator, workers, files.picker, inputs);
            return views.page("engineering/network", model, model::refresh, cursor.time, model.files);
        });
        tabs.add("curves", text("curve.tab"), () -> {
            CurveInputs inputs = workspace.kept(CurveInputs.class, CurveInputs::new);
            CurveViewModel model = new CurveViewModel(study, cursor, workers, notices, files.picker, inputs);
            return new CurveController(views, model).root;
        });
        tabs.add("hydrographs", text("curve.riverTab"), () -> {
            HydrographViewModel model = new HydrographViewModel(study);
            return views.page("engineering/hydrograph", model, model::refresh, model.rivers.value, model.points.text);
        });
    }

    @Override
    public void show(Target target) {
        if (target instanceof Target.LimitRow) {
            tabs.show("network");
        }
    }
}
