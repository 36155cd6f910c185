#include "targets/bcr/preset_text.h"

#include "base/text.h"
#include "import/readers/bcl/statement.h"
#include "model/display_text.h"

#include <algorithm>
#include <map>

namespace midihorst::bcr {
namespace {

using bcl::Statement;
/// Each keyword's arguments, with numbers in decimal. Those of several .tx lines follow one another.
using Settings = std::map<QString, QStringList>;

/// From the first apostrophe to the last, since the unit's panel lets a name have some.
QString quotedIn(const QString& line, const Statement& statement)
{
    if (statement.arguments.size() == 1)
        return statement.arguments.front().text;
    return line.section('\'', 1, -2);
}

bool isDeadResolution(const Statement& statement)
{
    return statement.is(".resolution") && !statement.arguments.empty() &&
           std::ranges::all_of(statement.arguments,
                               [](const bcl::Argument& speed) { return speed.number == 0; });
}

QStringList wordsOf(const Statement& statement)
{
    QStringList words;
    for (const bcl::Argument& argument : statement.arguments) {
        if (argument.number)
            words << QString::number(*argument.number);
        else if (argument.quoted)
            words << argument.text.trimmed();
        else if (!argument.text.startsWith("cks-"))
            words << (argument.is("val0.6") ? "val" : argument.text);
    }
    return words;
}

/// Leaves what a dump tells of a section, as the dump spells it.
void keepReadable(Settings& settings, bool isButton)
{
    if (const auto standard = settings.find(".easypar"); standard != settings.end()) {
        QStringList& words = standard->second;
        if (words.value(0) == "CC" && words.value(2).toInt() >= 32)
            words.last().remove("/14");
        if (words.value(4) == "off" && words.value(5) == "toggleon")
            words[4] = "0";
        settings.erase(".minmax");
        settings.erase(".tx");
        if (isButton)
            settings.erase(".mode");
    }
    if (const auto mode = settings.find(".mode"); mode != settings.end() && mode->second.value(0) == "incval")
        mode->second = QStringList{"down"};
    if (const auto speeds = settings.find(".resolution"); speeds != settings.end()) {
        while (speeds->second.size() < 4)
            speeds->second << speeds->second.value(speeds->second.size() - 1);
    }
    settings.erase(".local");
    settings.erase(".init");
}

/// By selector.
std::map<QString, Settings> sectionsOf(const QByteArray& text)
{
    std::map<QString, Settings> sections;
    Settings* open = nullptr;
    for (const QString& line : linesOf(text)) {
        const Statement statement = bcl::statementOf(line);
        if (statement.kind == Statement::Kind::Selector) {
            open = &sections[statement.keyword + wordsOf(statement).value(0)];
            open->clear();
        } else if (open && statement.is(".tx")) {
            (*open)[statement.keyword] << statement.keyword << wordsOf(statement);
        } else if (open && statement.kind == Statement::Kind::Setting) {
            if (statement.is(".easypar"))
                open->clear();
            (*open)[statement.keyword] = wordsOf(statement);
        }
    }
    for (auto& [selector, settings] : sections)
        keepReadable(settings, selector.startsWith("$button"));
    return sections;
}

bool hasOutput(const Settings& settings)
{
    return settings.contains(".easypar") || settings.contains(".tx");
}

bool settingsAgree(const Settings& sent, const Settings& read)
{
    const auto isThere = [&](const Settings::value_type& setting) {
        const auto found = read.find(setting.first);
        if (found == read.end())
            return setting.first == ".default" && setting.second.value(0) == "off";
        return found->second == setting.second;
    };
    return std::ranges::all_of(sent, isThere) && hasOutput(sent) == hasOutput(read);
}

} // namespace

QStringList linesOf(const QByteArray& text)
{
    QStringList lines = QString::fromLatin1(text).replace("\r\n", "\n").replace('\r', '\n').split('\n');
    if (lines.last().isEmpty())
        lines.removeLast();
    return lines;
}

QStringList linesStoring(std::span<const presets::Preset> stored, Slot first)
{
    QStringList lines;
    int number = first.number();
    for (const presets::Preset& preset : stored) {
        for (const QString& line : linesOf(preset.content)) {
            const QStringView bare = QStringView(line).trimmed();
            if (bare.startsWith(u"$rev") && number > first.number())
                lines << QString();
            else if (!bare.startsWith(u"$end"))
                lines << line;
        }
        lines << QString("$store %1").arg(number++);
    }
    return lines << "$end";
}

QString bareLine(const QString& line)
{
    const Statement statement = bcl::statementOf(line);
    QString bare = statement.keyword;
    for (const bcl::Argument& argument : statement.arguments)
        bare.append(argument.quoted ? " '" : " ").append(argument.text).append(argument.quoted ? "'" : "");
    return bare;
}

QString shownName(const QString& name)
{
    return name.trimmed().isEmpty() ? Text::tr("(no name)") : name.trimmed();
}

QString presetNameIn(const QByteArray& text)
{
    for (const QString& line : linesOf(text)) {
        if (const Statement statement = bcl::statementOf(line); statement.is(".name"))
            return shownName(quotedIn(line, statement));
    }
    return shownName({});
}

Result<presets::Preset> sendablePreset(const QByteArray& file, const Hardware& hardware)
{
    QStringList lines{QString("$rev %1").arg(hardware.revision)};
    const QStringList given = linesOf(file.startsWith("\xEF\xBB\xBF") ? file.mid(3) : file);
    bool isGlobal = false;
    bool isCleared = false;
    qsizetype presetAt = -1;
    for (int number = 1; number <= given.size(); ++number) {
        const QString& line = given[number - 1];
        const Statement statement = bcl::statementOf(line);
        if (statement.kind == Statement::Kind::Stray)
            return fail(Text::tr("This is not a line of BCL. Choose a backup, or a text with one preset."),
                        {}, number);
        if (statement.is("$rev") &&
            !wordsOf(statement).value(0).startsWith(QLatin1Char(hardware.revision[0])))
            return fail(Text::tr("This preset is not for a %1.").arg(modelName(hardware.id)), {}, number);
        if (statement.is("$recall") || (statement.is("$preset") && presetAt >= 0))
            return fail(Text::tr("The file deals with several presets. Choose one that holds just one."), {},
                        number);
        if (statement.kind == Statement::Kind::Selector)
            isGlobal = statement.is("$global");
        // A selector leaves the resolution at 0 by itself.
        if (isGlobal || statement.is("$rev") || statement.is("$store") || statement.is("$end") ||
            isDeadResolution(statement))
            continue;
        if (statement.is("$preset"))
            presetAt = lines.size();
        isCleared = isCleared || statement.is(".init");
        if (statement.is(".name"))
            lines << QString("  .name '%1'").arg(foldToAscii(quotedIn(line, statement)).replace('\'', ' '));
        else
            lines << line;
    }
    if (presetAt < 0)
        return fail(Text::tr("The file holds no preset."));
    // Otherwise it would inherit the elements of the preset that the unit is playing.
    if (!isCleared)
        lines.insert(presetAt + 1, "  .init");
    const QByteArray content = (lines.join('\n') + "\n$end\n").toLatin1();
    return presets::Preset{presetNameIn(content), content};
}

bool dumpsAs(const QByteArray& sent, const QByteArray& dump)
{
    const std::map<QString, Settings> wanted = sectionsOf(sent);
    const std::map<QString, Settings> found = sectionsOf(dump);
    const auto isFound = [&](const auto& section) {
        const auto other = found.find(section.first);
        return other == found.end() ? !hasOutput(section.second)
                                    : settingsAgree(section.second, other->second);
    };
    const auto isWanted = [&](const auto& section) {
        return wanted.contains(section.first) || !hasOutput(section.second);
    };
    return found.contains("$preset") && std::ranges::all_of(wanted, isFound) &&
           std::ranges::all_of(found, isWanted);
}

QString doubtAboutDump(const QByteArray& dump)
{
    bool hasLines = false;
    for (const QString& line : linesOf(dump)) {
        const Statement statement = bcl::statementOf(line);
        if (!statement.is(".tx"))
            continue;
        hasLines = true;
        // The unit writes bytes in hex, and only a checksum's index in decimal.
        const auto isIndex = [](const bcl::Argument& item) {
            return item.number && !item.text.startsWith('$');
        };
        if (std::ranges::any_of(statement.arguments, isIndex))
            return Text::tr(
                "The preset has checksums, and the unit does not tell their kind. Restored, it sends "
                "wrong ones until you put cks-1, cks-2 or cks-3 back into its .tx lines.");
    }
    return hasLines
               ? Text::tr("The preset has .tx lines, and the unit does not tell all of such a preset: it "
                          "leaves out the steps of buttons, and .tx lines beside an .easypar.")
               : QString();
}

} // namespace midihorst::bcr
