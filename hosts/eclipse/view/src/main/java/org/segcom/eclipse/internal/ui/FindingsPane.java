package org.segcom.eclipse.internal.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.segcom.api.SafeText;
import org.segcom.api.finding.Finding;
import org.segcom.api.finding.Rule;
import org.segcom.api.session.Snapshot;

/** The findings, likeliest cause first, and below them the selected one in full with its advice. */
final class FindingsPane {
    private record Column(String title, int weight, int leastWidth, Function<Finding, String> text) {}

    private static final List<Column> COLUMNS = List.of(
            new Column("Severity", 0, 100, finding -> finding.severity().label()),
            new Column("Finding", 4, 160, Finding::message),
            new Column("Where", 0, 110, finding -> finding.place().toString()),
            new Column("Times", 0, 60, finding -> Long.toString(finding.count())));

    private final Table table;
    private final Text details;
    private List<Finding> findings = List.of();
    private List<String> assumptions = List.of();
    private boolean anyInput;

    FindingsPane(Composite parent) {
        SashForm sash = new SashForm(parent, SWT.VERTICAL);
        Composite holder = new Composite(sash, SWT.NONE);
        TableColumnLayout layout = new TableColumnLayout();
        holder.setLayout(layout);
        table = new Table(holder, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
        table.setHeaderVisible(true);
        table.addListener(SWT.Selection, event -> explain());
        for (Column column : COLUMNS) {
            TableColumn widget = new TableColumn(table, SWT.LEFT);
            widget.setText(column.title());
            layout.setColumnData(widget, new ColumnWeightData(column.weight(), column.leastWidth()));
        }
        details = new Text(sash, SWT.MULTI | SWT.WRAP | SWT.V_SCROLL | SWT.READ_ONLY | SWT.BORDER);
        sash.setWeights(1, 1);
    }

    /** Changes the rows in place, so that live traffic moves neither the selection nor the scroll bar. */
    void show(Optional<Snapshot> snapshot) {
        anyInput = snapshot.isPresent();
        assumptions = snapshot.map(Snapshot::assumptions).orElse(List.of());
        List<Finding> next = snapshot.stream()
                .flatMap(shown -> shown.findings().stream())
                .flatMap(Finding::andConsequences)
                .toList();
        if (!next.equals(findings)) {
            Optional<Finding> selected = selected();
            findings = next;
            table.setItemCount(next.size());
            int toSelect = 0;
            for (int row = 0; row < next.size(); row++) {
                Finding finding = next.get(row);
                TableItem item = table.getItem(row);
                item.setText(COLUMNS.stream()
                        .map(column -> SafeText.line(column.text().apply(finding)))
                        .toArray(String[]::new));
                item.setImage(icon(finding));
                if (selected.filter(old ->
                                old.rule().equals(finding.rule()) && old.place().equals(finding.place()))
                        .isPresent()) {
                    toSelect = row;
                }
            }
            table.select(toSelect);
        }
        explain();
    }

    private Optional<Finding> selected() {
        int row = table.getSelectionIndex();
        return row < 0 ? Optional.empty() : Optional.of(findings.get(row));
    }

    private void explain() {
        StringBuilder text =
                new StringBuilder(selected().map(FindingsPane::inFull).orElse(anyInput ? "No rule was broken." : ""));
        assumptions.forEach(assumption -> text.append("\nAssumed: ").append(assumption));
        Widgets.setText(details, SafeText.lines(text.toString()));
    }

    private static String inFull(Finding finding) {
        Rule rule = finding.rule();
        return finding.message() + "\n" + rule.advice() + "\nRule " + rule.id()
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
