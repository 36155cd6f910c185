#pragma once

#include "app/editor/panes/pane.h"

namespace midihorst::editor {

class DeviceTree;
class ParameterTable;

/// The parameters of a module or of one display as a table, with a line for refused input below it.
class TablePane : public Pane {
public:
    TablePane(Document& document, const DeviceTree& tree, int rows);

    void refresh() override;
    void focusField(Field field, int dump) override;

private:
    ParameterTable* m_table;
};

} // namespace midihorst::editor
