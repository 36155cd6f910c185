#pragma once

#include "app/editor/panes/entry_messages_editor.h"

#include <QTabWidget>

namespace midihorst::editor {

/// A device or a module: its names, then tabs for what it holds and for its entry messages.
class EntryPane : public Pane {
public:
    EntryPane(Document& document, Pane* content, const QString& contentTitle);

    void refresh() override;
    void focusField(Field field, int dump) override;

private:
    void commit(Field field, const QString& label, const Form<MenuEntry>::Change& change);

    Form<MenuEntry>* m_names;
    QTabWidget* m_tabs = new QTabWidget;
    Pane* m_content;
    EntryMessagesEditor* m_messages;
    Node m_shown;
};

} // namespace midihorst::editor
