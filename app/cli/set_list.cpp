#include "perform/set_list.h"

#include "app/cli/console.h"
#include "app/cli/input.h"
#include "base/text.h"

namespace midihorst::cli {
namespace {

void warnOfSkippedLines(const SetList& list, const QString& path)
{
    const int count = list.badLines();
    if (count == 0)
        return;
    const QString lines = Text::tr("%n bad lines", nullptr, count);
    printWarning({QString("Skipped %1, wholly or in part, from line %2 on. \"midihorst-cli check\" says why.")
                      .arg(lines)
                      .arg(list.errors.front().line),
                  path});
}

/// Counted from 0.
Result<int> chosenStep(const SetList& list, const SetListOptions& options)
{
    if (options.step) {
        if (*options.step <= countOf(list.steps))
            return *options.step - 1;
        return fail(
            QString("There is no step %1: the set list has %2.").arg(*options.step).arg(list.steps.size()),
            options.file);
    }
    if (const auto step = list.stepWithBookmark(options.bookmark))
        return *step;
    constexpr int mostListed = 30;
    QStringList names;
    for (const Step& step : list.steps) {
        if (!step.bookmark.isEmpty() && names.size() <= mostListed)
            names << (names.size() < mostListed ? '"' + step.bookmark + '"' : "...");
    }
    return fail(QString("There is no bookmark \"%1\". The set list has %2.")
                    .arg(options.bookmark, names.isEmpty() ? "none" : names.join(", ")),
                options.file);
}

Result<void> deliver(const midi::Burst& messages, const SetListOptions& options)
{
    if (options.output.isEmpty()) {
        for (const midi::Message& message : messages)
            print(toHex(message));
        return {};
    }
    // Closing the output waits for what the driver still holds.
    return midiSystem(options.api)
        ->connectOutput(options.output)
        .and_then([&](const std::unique_ptr<midi::Output>& output) { return output->send(messages); });
}

} // namespace

CommandResult setList(const SetListOptions& options)
{
    if (!options.step && options.bookmark.isEmpty())
        return badUsage("Choose a step with --step or --bookmark.");
    const auto list = loadSetList(options.file);
    if (!list)
        return fail(list.error());
    warnOfSkippedLines(*list, options.file);
    return chosenStep(*list, options)
        .and_then([&](int step) { return deliver(voiceMessages(list->voicesAt(step)), options); })
        .map([] { return Exit::Done; });
}

bool checkSetList(const QString& path)
{
    const auto list = loadSetList(path);
    if (!list) {
        print(diagnostic(Severity::Error, list.error()));
        return false;
    }
    std::multimap<int, QString> byLine;
    for (const Notice& error : list->errors)
        byLine.emplace(error.line, diagnostic(Severity::Error, error));
    for (const Notice& warning : list->warnings)
        byLine.emplace(warning.line, diagnostic(Severity::Warning, warning));
    for (const auto& [line, finding] : byLine)
        print(finding);
    if (list->steps.empty())
        print(diagnostic(Severity::Warning, {"The set list has no steps.", path}));
    return list->errors.empty();
}

} // namespace midihorst::cli
