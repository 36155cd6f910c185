#include "app/editor/help/help.h"

#include "app/editor/help/log_window.h"
#include "app/editor/help/manual_window.h"
#include "base/text.h"

#include <QApplication>
#include <QMessageBox>

namespace midihorst::editor {
namespace {

void showAbout(QWidget* parent)
{
    const QStringList paragraphs{
        Text::tr("A front panel for synths without knobs: on the screen, or on an Electra One, a BCR2000, a "
                 "BCF2000 or a MIDIbox GLCD."),
        Text::tr("It follows the report that Volker Dümke and Jacob Korn wrote on their editor at "
                 "Technische Universität Ilmenau in 2006. It has not been tried on a real controller."),
        Text::tr("Built with Qt %1, RtMidi, pugixml, libcsv, zlib and tl::expected.").arg(qVersion())};
    QMessageBox::about(parent, Text::tr("About Midihorst"),
                       "<h2>Midihorst " MIDIHORST_VERSION "</h2><p>" + paragraphs.join("</p><p>") + "</p>");
}

} // namespace

void addHelp(Workbench& bench)
{
    bench.addToolWindow({.section = Section::Tools, .text = Text::tr("Lo&g"), .icon = "log"},
                        [&bench] { return new LogWindow(bench.environment()); });
    bench.addToolWindow(
        {.section = Section::Help, .text = Text::tr("&Manual"), .icon = "help", .shortcut = Qt::Key_F1},
        [] { return new ManualWindow; });
    bench
        .addAction({.section = Section::Help, .text = Text::tr("&About Midihorst"), .icon = "about"},
                   [&bench] { showAbout(&bench.window()); })
        ->setMenuRole(QAction::AboutRole);
    bench
        .addAction({.section = Section::Help, .text = Text::tr("About &Qt")},
                   [&bench] { QMessageBox::aboutQt(&bench.window()); })
        ->setMenuRole(QAction::AboutQtRole);
}

} // namespace midihorst::editor
