#include "app/cli/reference.h"

#include <QRegularExpression>

namespace midihorst::cli {
namespace {

constexpr auto origin = "Written by scripts/update-reference from app/cli/main.cpp. Make changes there.";

QRegularExpression inEachLine(const QString& pattern)
{
    return QRegularExpression(pattern, QRegularExpression::MultilineOption);
}

/// The program's details up to their first heading come before the commands, and the rest after them.
std::pair<QString, QString> aroundCommands(const QString& details)
{
    const QString before = details.section("\n\n## ", 0, 0);
    return {before, details.mid(before.size()).trimmed()};
}

QString markdownTable(const std::vector<ArgumentHelp>& arguments)
{
    QString table = "| argument | meaning |\n|---|---|";
    for (const auto& [form, text] : arguments)
        table += "\n| `" + form + "` | " + QString(text).replace('|', "\\|") + " |";
    return table;
}

/// Text that roff takes literally.
QString roffEscaped(QString text)
{
    return text.replace('\\', "\\e").replace('-', "\\-").replace(inEachLine("^([.'])"), R"(\&\1)");
}

QString roffText(const QString& text)
{
    return roffEscaped(text).replace(QRegularExpression("`([^`]*)`"), R"(\fB\1\fR)");
}

QString roffBlocks(const QString& help)
{
    QString roff;
    for (QString block : help.split("\n\n", Qt::SkipEmptyParts)) {
        if (block.startsWith("## ")) {
            roff += ".SH " + roffText(block.mid(3).toUpper()) + '\n';
        } else if (block.startsWith("    ")) {
            roff += ".IP\n.EX\n" + roffEscaped(block.remove(inEachLine("^    "))) + "\n.EE\n";
        } else if (block.startsWith("- ")) {
            for (const QString& item : block.split('\n'))
                roff += ".IP \\(bu 2\n" + roffText(item.mid(2)) + '\n';
        } else {
            roff += ".PP\n" + roffText(block) + '\n';
        }
    }
    return roff;
}

QString roffArguments(const std::vector<ArgumentHelp>& arguments)
{
    QString roff;
    for (const auto& [form, text] : arguments)
        roff += ".TP\n" + roffText('`' + form + '`') + '\n' + roffText(text) + '\n';
    return roff;
}

} // namespace

QString toPlainText(QString help)
{
    return help.remove('`').replace(inEachLine("^## (.*)\n"), "\\1:");
}

QString toMarkdown(const Reference& reference)
{
    const CommandHelp& program = reference.program;
    const auto [introduction, appendix] = aroundCommands(program.details);
    QString overview = "| command | what it does |\n|---|---|";
    for (const CommandHelp& command : reference.commands)
        overview += QString("\n| [`%1`](#%1) | %2 |").arg(command.name, command.summary);

    QStringList blocks{QString("<!-- %1 -->").arg(origin),
                       "# The command line",
                       program.summary + '.',
                       "    " + program.name + ' ' + program.usage,
                       overview,
                       introduction,
                       markdownTable(program.arguments)};
    for (const CommandHelp& command : reference.commands) {
        blocks << "## " + command.name << command.summary + '.'
               << "    " + program.name + ' ' + command.name + ' ' + command.usage
               << markdownTable(command.arguments) << command.details;
    }
    return (blocks << appendix).join("\n\n");
}

QString toManPage(const Reference& reference)
{
    const CommandHelp& program = reference.program;
    const auto [introduction, appendix] = aroundCommands(program.details);
    QString page = QString(".\\\" %1\n").arg(origin);
    page += ".TH " + roffText(program.name.toUpper()) + " 1 \"\" Midihorst \"User Commands\"\n";
    page += ".SH NAME\n" + roffText(program.name + " - " + program.summary) + '\n';
    page += ".SH SYNOPSIS\n" + roffText('`' + program.name + "` " + program.usage) + '\n';
    page += ".SH DESCRIPTION\n" + roffBlocks(introduction);
    page += ".SH OPTIONS\n" + roffArguments(program.arguments);
    page += ".SH COMMANDS\n";
    for (const CommandHelp& command : reference.commands) {
        page += ".SS " + roffText(command.name + ' ' + command.usage) + '\n';
        page += roffText(command.summary) + ".\n" + roffArguments(command.arguments);
        page += roffBlocks(command.details);
    }
    return page + roffBlocks(appendix) + ".SH SEE ALSO\n.BR midihorst (1)";
}

} // namespace midihorst::cli
