#include "app/editor/panes/bank_pane.h"

#include "base/text.h"

#include <QFormLayout>

namespace midihorst::editor {

BankPane::BankPane(Document& document)
    : Pane(document), m_modules(new GridPane(document, parametersPerDisplay, 2))
{
    m_name->setPlaceholderText(Text::tr("Its tab in the Play window"));
    connect(m_name, &QLineEdit::textEdited, this, [this](const QString& name) {
        this->document().edit(
            Text::tr("Name"), node().device,
            [&](Device& device) { device.banks.at(node().place.bank).name = name; },
            MergeKey{node(), Field::Name});
    });
    m_modules->layout()->setContentsMargins({});
    auto* form = new QFormLayout(this);
    form->addRow(Text::tr("Name"), m_name);
    form->addRow(m_modules);
}

void BankPane::refresh()
{
    if (const QString& name = device().banks.at(node().place.bank).name; name != m_name->text())
        m_name->setText(name);
    m_modules->refresh();
}

} // namespace midihorst::editor
