#include "app/editor/window/play_alone.h"

#include "app/common/template_files.h"
#include "app/editor/files/recent_files.h"
#include "app/editor/playing/play_session.h"
#include "app/editor/preferences/target_box.h"
#include "app/editor/window/main_window.h"
#include "base/text.h"

#include <QApplication>
#include <QFileInfo>

namespace midihorst::editor {
namespace {

/// Qt counts neither the Play window nor a hidden editor, so the first dialog to close would end the program.
void keepRunningFor(MainWindow& window)
{
    QApplication::setQuitOnLastWindowClosed(false);
    const auto quitIfLast = [] {
        QApplication::setQuitOnLastWindowClosed(true);
        if (std::ranges::none_of(QApplication::topLevelWidgets(), &QWidget::isVisible))
            QApplication::quit();
    };
    QObject::connect(&window, &QObject::destroyed, qApp, quitIfLast, Qt::QueuedConnection);
    const auto closeIfHidden = [&window] {
        // Whoever cancels the question about unsaved changes gets the editor.
        if (!window.isVisible() && !window.playSession().isOpen() && !window.close())
            window.show();
    };
    QObject::connect(&window.playSession(), &PlaySession::closed, &window, closeIfHidden,
                     Qt::QueuedConnection);
}

} // namespace

Result<std::vector<Notice>> playAlone(const QString& path, Environment& environment, WindowList& windows)
{
    auto file = environment.profileFor(path).and_then(
        [&](const Profile& profile) { return loadTemplates(path, profile, {}, {.forScreen = true}); });
    if (!file)
        return fail(file.error());
    if (file->collection.devices.empty())
        return fail(Text::tr("The file holds no device."), path);

    MainWindow& window = windows.newHiddenWindow();
    preferScreenTarget(environment);
    // Saving writes .mhp, which must not replace a file of another kind.
    window.document().reset(std::move(file->collection), hasFormat(path, FormatId::Template)
                                                             ? QFileInfo(path).absoluteFilePath()
                                                             : QString());
    addRecentFile(path);
    keepRunningFor(window);
    window.playSession().open(0);
    for (const Notice& remark : file->warnings)
        window.playSession().notify(Notice{remark.cause, QFileInfo(path).fileName(), remark.line}.text());
    return std::move(file->warnings);
}

} // namespace midihorst::editor
