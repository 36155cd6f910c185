#include "app/editor/panes/parameter_pane.h"

#include "app/editor/panes/parameter_fields.h"
#include "app/editor/panes/rare_fields.h"
#include "app/editor/widgets/plain.h"
#include "base/text.h"
#include "model/editing.h"
#include "play/sent_bytes.h"

#include <QFontDatabase>
#include <QGridLayout>

namespace midihorst::editor {

ParameterPane::ParameterPane(Document& document)
    : Pane(document), m_form(new Form<Parameter>(std::bind_front(&ParameterPane::commit, this))),
      m_labelHint(plainLabel()), m_labels(new LabelTable(document, m_labelHint))
{
    const ParameterContext context{.choose =
                                       [this](Parameter& parameter, SetAside::Choice choice) {
                                           this->document().setAsideFor(node()).choose(parameter, choice);
                                       },
                                   .device = [this]() -> const Device& { return device(); },
                                   .place = [this] { return node().place; },
                                   .setDeviceId = std::bind_front(&ParameterPane::setDeviceId, this)};
    addParameterFields(*m_form, context);
    addSentBytes();
    addRareFields(*m_form, context);
    connect(&document, &Document::currentChanged, m_form, &Form<Parameter>::forgetTyping);

    auto* layout = new QGridLayout(this);
    layout->addWidget(m_form, 0, 0, 2, 1);
    layout->addWidget(m_labelHint, 0, 1);
    layout->addWidget(m_labels, 1, 1);
    layout->setColumnStretch(0, 1);
    layout->setRowStretch(1, 1);
}

void ParameterPane::addSentBytes()
{
    QLabel* bytes = plainLabel();
    bytes->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    bytes->setTextInteractionFlags(Qt::TextSelectableByMouse);
    bytes->setFrameShape(QFrame::StyledPanel);
    bytes->setMargin(4);
    bytes->setToolTip(Text::tr("The exact bytes that the controller sends"));
    m_form->addWidget({Field::None, {}}, bytes, [this, bytes](const Parameter&) {
        bytes->setText(describeSentBytes(device(), node().place).join('\n'));
    });
}

void ParameterPane::setDeviceId(int deviceId)
{
    if (node().level == Level::Parameter) {
        document().edit(
            Text::tr("Device ID"), node().device, [deviceId](Device& device) { device.deviceId = deviceId; },
            MergeKey{node(), Field::DeviceId});
    }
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
    if (std::exchange(m_shown, node()) != node())
        m_form->resetFold();
    m_form->present(parameter, problems());
    m_labels->present(node(), parameter);
    m_labels->setVisible(!parameter.isOff());
    m_labelHint->setVisible(!parameter.isOff());
}

void ParameterPane::focusField(Field field, int /*dump*/)
{
    if (field == Field::Labels || field == Field::Choices)
        m_labels->setFocus();
    else
        m_form->focusField(field);
}

} // namespace midihorst::editor
