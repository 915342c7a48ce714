package headroom.ui.engineering;

import static headroom.message.Messages.text;

import headroom.ui.engineering.TopologyViewModel.NetworkInputs;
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
import headroom.ui.engineering.simulate.CampaignInputs;
import headroom.ui.engineering.simulate.SimulateViewModel;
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
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** A tab for each tool that turns engineers' data into rows of the study. FX thread. */
public final class EngineeringView extends View {

    @FXML
    private Tabs tabs;

    private @Nullable FitViewModel fit;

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
        tabs.add("fit", text("fit.tab"), () -> new DraftController(views, fit(workspace)).root);
        tabs.add("cases", text("cases.tab"), () -> {
            FieldTexts texts = workspace.kept(FieldTexts.class, FieldTexts::new);
            return new CasesController(views, new CasesViewModel(workers, files, texts)).root;
        });
        tabs.add("simulate", text("simulation.tab"), () -> simulate(workspace));
        tabs.add("network", text("network.tab"), () -> {
            NetworkInputs inputs = workspace.kept(NetworkInputs.class, NetworkInputs::new);
            TopologyViewModel model =
                    new TopologyViewModel(study, cursor, workspace.navigator, workers, files.picker, inputs);
            return views.page("engineering/topology", model, model::refresh, cursor.time, model.files);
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

    private FitViewModel fit(Workspace workspace) {
        if (fit == null) {
            FitInputs inputs = workspace.kept(FitInputs.class, FitInputs::new);
            fit = new FitViewModel(workspace.study, workspace.workers, workspace.notices, workspace.exports, inputs);
        }
        return fit;
    }

    private Node simulate(Workspace workspace) {
        CampaignInputs inputs = workspace.kept(
                CampaignInputs.class,
                () -> new CampaignInputs(workspace.workers, workspace.runs.solver, workspace.preferences.folder));
        SimulateViewModel model = new SimulateViewModel(
                workspace.study,
                workspace.navigator,
                workspace.workers,
                workspace.exports.picker,
                workspace.notices,
                inputs,
                points -> {
                    tabs.show("fit");
                    fit(workspace).open(points);
                });
        return views.page("engineering/simulate", model, model::refresh, model.sources());
    }
}
