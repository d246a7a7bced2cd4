package org.segcom.eclipse.internal.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TreeColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.segcom.api.SafeText;
import org.segcom.api.finding.Finding;
import org.segcom.api.finding.Rule;
import org.segcom.api.session.Snapshot;
import org.segcom.eclipse.internal.model.Choices;
import org.segcom.eclipse.internal.model.OptionFields;
import org.segcom.eclipse.internal.model.Suggestion;

/**
 * The findings, likeliest cause first, each with those that follow from it folded under it. Below them is the selected
 * one in full, with its advice and a button for its suggestion.
 */
final class FindingsPane {
    private record Column(String title, int weight, int leastWidth, Function<Finding, String> text) {}

    private static final List<Column> COLUMNS = List.of(
            new Column("Severity", 0, 135, FindingsPane::severity),
            new Column("Finding", 4, 160, finding -> Wording.forView(finding.statement())),
            new Column("Where", 0, 110, finding -> finding.place().toString()),
            new Column("Times", 0, 60, finding -> Long.toString(finding.count())));

    private final Tree tree;
    private final Button apply;
    private final Text details;
    private List<Finding> findings = List.of();
    private Optional<Snapshot> snapshot = Optional.empty();
    private Choices choices = Choices.NONE;

    /** The finding that the user selected. Without one, the selection follows the likeliest cause as traffic comes. */
    private String picked = "";

    FindingsPane(Composite parent, Consumer<UnaryOperator<OptionFields>> changeOptions) {
        SashForm sash = new SashForm(parent, SWT.VERTICAL);
        Composite holder = new Composite(sash, SWT.NONE);
        TreeColumnLayout layout = new TreeColumnLayout();
        holder.setLayout(layout);
        tree = new Tree(holder, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
        tree.setHeaderVisible(true);
        tree.addListener(SWT.Selection, event -> {
            picked = selected().map(FindingsPane::identity).orElse("");
            explain();
        });
        for (Column column : COLUMNS) {
            TreeColumn widget = new TreeColumn(tree, SWT.LEFT);
            widget.setText(column.title());
            layout.setColumnData(widget, new ColumnWeightData(column.weight(), column.leastWidth()));
        }
        Composite below = new Composite(sash, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(below);
        apply = new Button(below, SWT.PUSH);
        apply.setToolTipText("Puts this in the fields above, and replays the traffic");
        apply.addListener(
                SWT.Selection,
                event -> suggestion().ifPresent(chosen -> {
                    // The button is about to go, and would take the focus with it.
                    tree.setFocus();
                    changeOptions.accept(chosen.change());
                }));
        GridDataFactory.swtDefaults().applyTo(apply);
        details = new Text(below, SWT.MULTI | SWT.WRAP | SWT.V_SCROLL | SWT.READ_ONLY | SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(details);
        sash.setWeights(9, 11);
        explain();
    }

    void show(Optional<Snapshot> shown, Choices installed) {
        snapshot = shown;
        choices = installed;
        List<Finding> next = shown.map(Snapshot::findings).orElse(List.of());
        if (!next.equals(findings)) {
            findings = next;
            fillTree();
        }
        explain();
    }

    /** Changes the rows in place, so that live traffic moves neither the selection, the folds nor the scroll bar. */
    private void fillTree() {
        List<String> unfolded = rows().filter(TreeItem::getExpanded)
                .map(row -> identity(findingOf(row)))
                .toList();
        tree.setItemCount(findings.size());
        for (int index = 0; index < findings.size(); index++) {
            Finding cause = findings.get(index);
            TreeItem row = tree.getItem(index);
            fill(row, cause);
            row.setItemCount(cause.consequences().size());
            for (int inner = 0; inner < row.getItemCount(); inner++) {
                fill(row.getItem(inner), cause.consequences().get(inner));
            }
            row.setExpanded(unfolded.contains(identity(cause)));
        }
        rows().filter(row -> identity(findingOf(row)).equals(picked))
                .findFirst()
                .or(() -> rows().findFirst())
                .ifPresent(tree::select);
    }

    private static void fill(TreeItem row, Finding finding) {
        row.setData(finding);
        row.setImage(icon(finding));
        row.setText(COLUMNS.stream()
                .map(column -> SafeText.line(column.text().apply(finding)))
                .toArray(String[]::new));
    }

    /** Returns the rows that are not folded away. */
    private Stream<TreeItem> rows() {
        return Stream.of(tree.getItems())
                .flatMap(row ->
                        Stream.concat(Stream.of(row), row.getExpanded() ? Stream.of(row.getItems()) : Stream.empty()));
    }

    private static Finding findingOf(TreeItem row) {
        return (Finding) row.getData();
    }

    private static String identity(Finding finding) {
        return finding.rule().id() + " " + finding.place();
    }

    private static String severity(Finding finding) {
        int following = finding.consequences().size();
        return finding.severity().label() + (following == 0 ? "" : " +" + following);
    }

    private Optional<Finding> selected() {
        return Stream.of(tree.getSelection()).findFirst().map(FindingsPane::findingOf);
    }

    private Optional<Suggestion> suggestion() {
        return selected().flatMap(finding -> snapshot.flatMap(shown -> Suggestion.of(finding, shown, choices)));
    }

    private void explain() {
        Optional<Suggestion> suggestion = suggestion();
        Widgets.setShown(apply, suggestion.isPresent());
        String action = LegacyActionTools.escapeMnemonics(
                SafeText.line(suggestion.map(Suggestion::action).orElse("")));
        if (!action.equals(apply.getText())) {
            apply.setText(action);
            apply.requestLayout();
        }
        StringBuilder text = new StringBuilder(selected()
                .map(finding -> inFull(finding, suggestion.isPresent()))
                .orElse(snapshot.isPresent() && findings.isEmpty() ? "No rule was broken." : ""));
        snapshot.map(Snapshot::assumptions)
                .orElse(List.of())
                .forEach(assumption -> text.append("\nAssumed: ").append(assumption));
        Widgets.setText(details, Wording.forView(text.toString()).strip());
    }

    private static String inFull(Finding finding, boolean hasButton) {
        Rule rule = finding.rule();
        return (hasButton ? finding.statement() : finding.message()) + "\n" + rule.advice() + "\nRule " + rule.id()
                + (rule.source().isEmpty() ? "" : ", from " + rule.source());
    }

    private static Image icon(Finding finding) {
        String key = switch (finding.severity()) {
            case ERROR -> ISharedImages.IMG_OBJS_ERROR_TSK;
            case WARNING -> ISharedImages.IMG_OBJS_WARN_TSK;
            case INFO -> ISharedImages.IMG_OBJS_INFO_TSK;
        };
        return PlatformUI.getWorkbench().getSharedImages().getImage(key);
    }
}
