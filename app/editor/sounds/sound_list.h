#pragma once

#include "app/common/sound_shelf.h"

#include <QListWidget>
#include <QMenu>

namespace midihorst::editor {

class SoundKeeper;

/// The template's sounds, under the one that the last session ended with. A click or Enter recalls.
class SoundList : public QListWidget {
public:
    explicit SoundList(SoundKeeper& keeper, QWidget* parent = nullptr);

    /// Adds the current sound, and lets the user name it.
    void saveNew();
    void exportCurrent();
    void askAndOpen();
    void open(const QStringList& files);
    /// With the deleted sounds, and those of earlier sessions.
    void fillBringBack(QMenu& menu);

protected:
    void contextMenuEvent(QContextMenuEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    using Entry = SoundShelf::Entry;

    /// Reads the shelf again, and goes to the sound at `path`.
    void refresh(const QString& path);
    [[nodiscard]] QString currentPath() const;
    /// Shows the sound or the error.
    bool showSaved(const Result<QString>& path);
    std::optional<Sound> load(const Entry& entry);
    /// Refuses an empty sound.
    void withCurrent(const std::function<void(const Sound&, const QString&)>& use);
    void recall(const Entry& entry);
    void keep(const Entry& entry);
    void remove(const Entry& entry);
    void exportAs(const Sound& sound, const QString& name);

    SoundKeeper& m_keeper;
    /// One for each row.
    std::vector<Entry> m_entries;
};

} // namespace midihorst::editor
