#include "app/editor/panes/table_pane.h"

#include "app/editor/table/parameter_table.h"
#include "app/editor/widgets/plain.h"

#include <QVBoxLayout>

namespace midihorst::editor {

TablePane::TablePane(Document& document, const DeviceTree& tree, int rows) : Pane(document)
{
    QLabel* errorLabel = plainLabel();
    m_table = new ParameterTable(document, tree, rows, errorLabel);
    auto* layout = new QVBoxLayout(this);
    // A module's table lies in a tab, which has a margin already.
    if (rows == parametersPerModule)
        layout->setContentsMargins(2, 2, 2, 2);
    layout->addWidget(m_table, 1);
    layout->addWidget(errorLabel);
    errorLabel->hide();
}

void TablePane::refresh()
{
    m_table->refresh();
}

void TablePane::focusField(Field /*field*/, int /*dump*/)
{
    m_table->setFocus();
}

} // namespace midihorst::editor
