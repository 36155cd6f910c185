#include "app/editor/panes/parameter_pane.h"

#include "app/editor/panes/parameter_fields.h"
#include "app/editor/widgets/plain.h"
#include "base/text.h"
#include "model/editing.h"
#include "play/sent_bytes.h"

#include <QFontDatabase>
#include <QGridLayout>

namespace midihorst::editor {

ParameterPane::ParameterPane(Document& document)
    : Pane(document), m_form(new Form<Parameter>(std::bind_front(&ParameterPane::commit, this))),
      m_sentBytes(plainLabel()), m_labelHint(plainLabel()), m_labels(new LabelTable(document, m_labelHint))
{
    addParameterFields(*m_form, [this](Parameter& parameter, SetAside::Choice choice) {
        this->document().setAsideFor(node()).choose(parameter, choice);
    });

    connect(&document, &Document::currentChanged, m_form, &Form<Parameter>::forgetTyping);
    m_sentBytes->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    m_sentBytes->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_sentBytes->setFrameShape(QFrame::StyledPanel);
    m_sentBytes->setMargin(4);
    m_sentBytes->setToolTip(Text::tr("The exact bytes that the controller sends"));

    auto* layout = new QGridLayout(this);
    layout->addWidget(m_form, 0, 0);
    layout->addWidget(m_sentBytes, 1, 0);
    layout->addWidget(m_labels, 0, 1, 3, 1);
    layout->addWidget(m_labelHint, 3, 1);
    layout->setColumnStretch(0, 1);
    layout->setRowStretch(2, 1);
}

void ParameterPane::commit(Field field, const QString& label, const Form<Parameter>::Change& change)
{
    const Node edited = node();
    if (edited.level != Level::Parameter)
        return;
    const auto apply = [&](Device& device) {
        Parameter changed = device.parameter(edited.place);
        change(changed);
        if (field == Field::Name)
            setName(device, edited.place, changed.name);
        else
            device.parameter(edited.place) = changed;
    };
    document().edit(label, edited.device, apply, MergeKey{edited, field});
}

void ParameterPane::refresh()
{
    const Parameter& parameter = device().parameter(node().place);
    m_form->present(parameter, problems());
    m_sentBytes->setText(describeSentBytes(parameter).join('\n'));
    m_labels->present(node(), parameter);
    m_labels->setVisible(!parameter.isOff());
    m_labelHint->setVisible(!parameter.isOff());
}

void ParameterPane::focusField(Field field, int /*dump*/)
{
    if (field == Field::Labels)
        m_labels->setFocus();
    else
        m_form->focusField(field);
}

} // namespace midihorst::editor
