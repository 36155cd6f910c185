#pragma once

#include "app/editor/panes/entry_messages_editor.h"

#include <QTabWidget>

namespace midihorst::editor {

/// What the top of a device's or a module's pane edits.
struct EntrySettings : MenuEntry {
    bool isDevice = false;
    int deviceId = 0;
    int gap = 0;
};

/// A device or a module: its names, then tabs for what it holds and for its entry messages.
class EntryPane : public Pane {
public:
    EntryPane(Document& document, Pane* content, const QString& contentTitle);

    void refresh() override;
    void focusField(Field field, int dump) override;

private:
    void commit(Field field, const QString& label, const Form<EntrySettings>::Change& change);

    Form<EntrySettings>* m_names;
    QTabWidget* m_tabs = new QTabWidget;
    Pane* m_content;
    EntryMessagesEditor* m_messages;
    Node m_shown;
};

} // namespace midihorst::editor
