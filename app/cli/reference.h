#pragma once

#include <QStringList>

#include <vector>

namespace midihorst::cli {

// The help texts are written once, in a small part of Markdown: `code`, "## " headings, "- " items of one
// line, and examples indented by four spaces. A blank line ends each block.

/// An argument or an option.
struct ArgumentHelp {
    /// Such as "--slot N".
    QString form;
    QString text;
};

/// The help of the program, or of one command.
struct CommandHelp {
    QString name;
    /// What must follow the name.
    QString usage;
    QString summary;
    QString details;
    std::vector<ArgumentHelp> arguments;
};

struct Reference {
    CommandHelp program;
    std::vector<CommandHelp> commands;
};

/// A help text without its marks, for a terminal.
QString toPlainText(QString help);
/// docs/command-line.md
QString toMarkdown(const Reference& reference);
/// packaging/man/midihorst-cli.1
QString toManPage(const Reference& reference);

} // namespace midihorst::cli
