package headroom.ui.workspace;

import java.util.function.Consumer;

/** Lets a view lead to another, or put a question, without knowing the window that does it. FX thread. */
public final class Navigator {
    private final OpenStudy study;
    private Consumer<Target> navigator = target -> {};
    private Consumer<Question> asker = question -> {};

    Navigator(OpenStudy study) {
        this.study = study;
    }

    public void navigate(Target target) {
        study.commitEditors();
        navigator.accept(target);
    }

    public void setNavigator(Consumer<Target> navigator) {
        this.navigator = navigator;
    }

    public void ask(Question question) {
        asker.accept(question);
    }

    public void setAsker(Consumer<Question> asker) {
        this.asker = asker;
    }

    /**
     * What the window asks before it does something that the user may regret.
     *
     * @param reasons why it asks, a line to each
     * @param yes the words on the button that goes ahead
     */
    public record Question(String title, String reasons, String yes, Runnable onYes) {}
}
