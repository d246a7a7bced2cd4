package org.segcom.eclipse.internal.ui;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Text;
import org.segcom.eclipse.internal.model.Choices;
import org.segcom.eclipse.internal.model.Choices.ModuleChoice;

/** Content assist for the module's field. Typing searches the installed modules; a click or Down lists them. */
final class ModuleField {
    private static final IContentProposal AUTOMATIC = new ContentProposal(
            "", OptionsBar.AUTOMATIC, "The module that a trace states, or else the one that fits the traffic best");

    private final Text text;
    private final ContentProposalAdapter assist;
    private Choices choices = Choices.NONE;

    /** While the list is opened on a module that was chosen earlier, that id is no search. */
    private boolean listsAll;

    ModuleField(Text text, Runnable onChoice) {
        this.text = text;
        text.addListener(SWT.Modify, event -> listsAll = false);
        assist = new ContentProposalAdapter(
                text, new TextContentAdapter(), (typed, caret) -> propose(typed), null, null);
        assist.setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_REPLACE);
        assist.setPopupSize(new Point(480, 280));
        assist.addContentProposalListener((IContentProposal chosen) -> onChoice.run());
        text.addListener(SWT.MouseUp, event -> openList());
        text.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN || (event.stateMask == SWT.CTRL && event.character == ' ')) {
                event.doit = false;
                openList();
            }
        });
    }

    void offer(Choices installed) {
        choices = installed;
    }

    private void openList() {
        if (!assist.isProposalPopupOpen()) {
            listsAll = choices.hasModule(text.getText());
            if (listsAll) {
                text.selectAll();
            }
            // With nothing to list, JFace would beep.
            if (propose(text.getText()).length > 0) {
                assist.openProposalPopup();
            }
        }
    }

    /** The first is what Enter takes, so in the whole list that is the present choice. */
    private IContentProposal[] propose(String typed) {
        String words = typed.strip();
        if (!listsAll && !words.isEmpty()) {
            return search(words).stream().map(ModuleField::proposal).toArray(IContentProposal[]::new);
        }
        return Stream.concat(Stream.of(AUTOMATIC), choices.modules().stream().map(ModuleField::proposal))
                .sorted(Comparator.comparing(proposal -> !proposal.getContent().equals(words)))
                .toArray(IContentProposal[]::new);
    }

    /** A file's name may hold a part number, and Enter would then take that module in place of the file. */
    private List<ModuleChoice> search(String typed) {
        return typed.matches(".*[/\\\\].*|.*\\.module") ? List.of() : choices.find(typed);
    }

    private static IContentProposal proposal(ModuleChoice choice) {
        List<String> drivers = choice.module().drivers();
        return new ContentProposal(
                choice.id(),
                choice.id() + " - " + choice.summary().kind() + ", "
                        + choice.summary().size(),
                choice.module().description()
                        + (drivers.isEmpty() ? "" : "\n\nDrivers: " + String.join(", ", drivers)));
    }
}
