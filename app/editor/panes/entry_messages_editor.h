#pragma once

#include "app/editor/panes/form.h"
#include "app/editor/panes/pane.h"

#include <QListWidget>
#include <QPushButton>

namespace midihorst::editor {

/// The entry messages of the current device or module: their list, and the settings of one.
class EntryMessagesEditor : public Pane {
public:
    explicit EntryMessagesEditor(Document& document);

    void refresh() override;
    void focusField(Field field, int dump) override;

private:
    using Messages = std::vector<Dump>;

    QLayout* makeButtons();
    void editMessages(const QString& text, const std::function<void(Messages&)>& change);
    void commit(Field field, const QString& label, const Form<Dump>::Change& change);
    void add(DumpKind kind);
    void moveBy(int distance);

    QListWidget* m_list = new QListWidget;
    Form<Dump>* m_form;
    QPushButton* m_remove = nullptr;
    QPushButton* m_earlier = nullptr;
    QPushButton* m_later = nullptr;
};

} // namespace midihorst::editor
