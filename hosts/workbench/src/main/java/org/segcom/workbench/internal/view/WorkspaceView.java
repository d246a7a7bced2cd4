package org.segcom.workbench.internal.view;

import com.google.gson.annotations.SerializedName;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.segcom.api.capture.Channel;
import org.segcom.api.tool.LivePorts;
import org.segcom.workbench.internal.workspace.CandidateList;
import org.segcom.workbench.internal.workspace.CaptureWorkspace;
import org.segcom.workbench.internal.workspace.ConfiguredSession;
import org.segcom.workbench.internal.workspace.FileFault;
import org.segcom.workbench.internal.workspace.Job;
import org.segcom.workbench.internal.workspace.LiveWorkspace;
import org.segcom.workbench.internal.workspace.TrafficOrigin;
import org.segcom.workbench.internal.workspace.Workspace;

/**
 * All that the page shows of a workspace, whatever the position.
 *
 * @param channels of the capture, as a pin map names them; absent if there is no capture
 * @param problem why the last job failed
 * @param savedSetup true if the first candidate is the set-up that the file states
 * @param opened in ISO 8601
 * @param lastPort the port that it listens on, or did last
 */
public record WorkspaceView(
        String id,
        String name,
        String revision,
        String opened,
        @Nullable String problem,
        @Nullable FileFault fileFault,
        @Nullable List<String> channels,
        @SerializedName("proposal") @Nullable CandidateList candidates,
        boolean savedSetup,
        @Nullable PortView port,
        @Nullable Integer lastPort,
        @Nullable ResultView result,
        @SerializedName("rival") @Nullable ResultView comparison) {

    record PortView(int number, int connections, @Nullable String lastError) {}

    /**
     * A workspace in a list.
     *
     * @param length absent while asking for it would mean waiting
     * @param irreplaceable true if it has traffic that exists nowhere else, or an open port
     */
    public record Summary(
            String id,
            String name,
            @Nullable String module,
            String opened,
            @Nullable Long length,
            @Nullable PortView port,
            boolean irreplaceable) {
        public static Summary of(Workspace workspace) {
            return new Summary(
                    workspace.id(),
                    workspace.name(),
                    workspace
                            .main()
                            .map(configured -> configured.options().module())
                            .orElse(null),
                    workspace.opened().toString(),
                    workspace
                            .main()
                            .filter(any -> workspace.jobs().job().isEmpty())
                            .map(Summary::length)
                            .orElse(null),
                    portOf(workspace),
                    workspace.origin() == TrafficOrigin.ONLY_HERE);
        }

        private static @Nullable Long length(ConfiguredSession configured) {
            try {
                return configured.session().status().catchingUp()
                        ? null
                        : Long.valueOf(configured.session().history().length());
            } catch (IllegalStateException closedMeanwhile) {
                return null;
            }
        }
    }

    /** What a page polls. */
    public record Progress(String revision, @Nullable JobView job) {
        public static Progress of(Workspace workspace) {
            // In this order, a page that sees no job has also been told of the job's result.
            JobView job = workspace.jobs().job().map(JobView::of).orElse(null);
            return new Progress(workspace.revision(), job);
        }
    }

    record JobView(String activity, @Nullable Double share, boolean cancellable) {
        static JobView of(Job job) {
            OptionalDouble share = job.share();
            return new JobView(job.activity(), share.isPresent() ? share.getAsDouble() : null, job.isCancellable());
        }
    }

    public static WorkspaceView of(Workspace workspace) {
        // Taken first, so that a change made while we look is seen at the next poll.
        String revision = workspace.revision();
        return new WorkspaceView(
                workspace.id(),
                workspace.name(),
                revision,
                workspace.opened().toString(),
                workspace.jobs().problem().orElse(null),
                workspace instanceof CaptureWorkspace capture ? capture.fault().orElse(null) : null,
                workspace instanceof CaptureWorkspace capture ? labels(capture.channels()) : null,
                workspace instanceof CaptureWorkspace capture
                        ? capture.candidates().orElse(null)
                        : null,
                workspace instanceof CaptureWorkspace capture && capture.hasSavedSetup(),
                portOf(workspace),
                workspace instanceof LiveWorkspace live ? live.lastPort().orElse(null) : null,
                workspace.main().map(ResultView::of).orElse(null),
                workspace.comparison().map(ResultView::of).orElse(null));
    }

    private static @Nullable PortView portOf(Workspace workspace) {
        return workspace instanceof LiveWorkspace live
                ? live.port().map(WorkspaceView::listening).orElse(null)
                : null;
    }

    private static PortView listening(LivePorts.Port port) {
        return new PortView(
                port.number(), port.openConnections(), port.lastError().orElse(null));
    }

    /** A channel goes by its name, unless another signal has the same one. */
    private static List<String> labels(List<Channel> channels) {
        Map<String, Set<Integer>> signals = channels.stream()
                .collect(Collectors.groupingBy(Channel::name, Collectors.mapping(Channel::signal, Collectors.toSet())));
        return channels.stream()
                .map(channel ->
                        signals.getOrDefault(channel.name(), Set.of()).size() > 1 ? channel.path() : channel.name())
                .distinct()
                .toList();
    }
}
