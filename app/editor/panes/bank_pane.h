#pragma once

#include "app/editor/panes/grid_pane.h"

#include <QLineEdit>

namespace midihorst::editor {

/// A bank's name, and its modules.
class BankPane : public Pane {
public:
    explicit BankPane(Document& document);

    void refresh() override;

private:
    QLineEdit* m_name = new QLineEdit;
    GridPane* m_modules;
};

} // namespace midihorst::editor
