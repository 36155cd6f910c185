#pragma once

#include "app/cli/console.h"
#include "app/common/target_choice.h"

namespace midihorst::cli {

// What the commands that talk to a controller share.

/// What is wrong with the ports that the options name, if anything.
std::optional<QString> portsFault(const UnitOptions& options);

/// Whether the target's slots can be read.
bool isReadable(TargetId target);

/// The target of --for. `electra` stands for whichever Electra One answers.
Result<TargetId> targetAtPorts(const UnitOptions& options);

Result<Destination> destinationOf(const UnitOptions& options, TargetId target, const Profile& profile);

/// Runs jobs with a progress bar, and lets Ctrl+C cancel them.
class JobRunner {
public:
    /// Its warnings are printed before the job goes on.
    Safeguards safeguards(const UnitOptions& options);

    /// Prints the outcome, and says whether the job is done.
    bool run(Job job, const QString& title);

private:
    Outcome awaitOutcome(Job job, const QString& title);

    /// The job's thread has it while one runs.
    ProgressBar m_bar;
};

} // namespace midihorst::cli
