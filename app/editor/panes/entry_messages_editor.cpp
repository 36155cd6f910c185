#include "app/editor/panes/entry_messages_editor.h"

#include "app/editor/widgets/plain.h"
#include "base/text.h"
#include "model/rules.h"

#include <QVBoxLayout>

namespace midihorst::editor {
namespace {

void addDumpFields(Form<Dump>& form)
{
    using DumpForm = Form<Dump>;
    const DumpForm::Get<bool> isRequest = &Dump::isRequest;
    const auto hasChecksum = [](const Dump& dump) {
        return dump.isRequest() && dump.checksum != Checksum::None;
    };
    const auto explain = [](QWidget* field, const QString& text) { field->setToolTip(text); };
    form.addChoice<DumpKind>({Field::Kind, Text::tr("Kind")}, &Dump::kind, DumpForm::assign(&Dump::kind),
                             DumpForm::fixedChoices(std::array{DumpKind::Request, DumpKind::Message}));
    form.addHex({Field::Message, Text::tr("Message")}, &Dump::message, DumpForm::assign(&Dump::message))
        ->line()
        ->setPlaceholderText("F0 … F7");
    explain(
        form.addNumber({Field::Timeout, Text::tr("Wait in seconds")}, &Dump::timeout, {0, maxDumpTimeout}),
        Text::tr("How long to wait for the reply, or after a plain message"));
    explain(form.addNumber({Field::ReplyHeader, Text::tr("Reply header bytes"), isRequest},
                           &Dump::replyHeader, {1, 127}),
            Text::tr("How many bytes of the reply come before its data, F0 included"));
    explain(form.addNumber({Field::Length, Text::tr("Data bytes"), isRequest}, &Dump::length, {1, 16383}),
            Text::tr("How many bytes follow the header, without the checksum and F7"));
    form.addChoice<Codec>({Field::Codec, Text::tr("Each value is"), isRequest}, &Dump::codec,
                          DumpForm::assign(&Dump::codec), DumpForm::fixedChoices(allCodecs));
    explain(form.addHex({Field::SendHeader, Text::tr("Send header"), isRequest}, &Dump::sendHeader,
                        DumpForm::assign(&Dump::sendHeader)),
            Text::tr("What goes before the data when the buffer is sent back, from F0"));
    form.addChoice<Checksum>({Field::Checksum, Text::tr("Checksum"), isRequest}, &Dump::checksum,
                             DumpForm::assign(&Dump::checksum), DumpForm::fixedChoices(allChecksums));
    form.addNumber({Field::ChecksumFrom, Text::tr("Checksum from byte"), hasChecksum}, &Dump::checksumFrom,
                   {0, 127})
        ->setSpecialValueText(Text::tr("First data byte"));
}

} // namespace

EntryMessagesEditor::EntryMessagesEditor(Document& document)
    : Pane(document), m_form(new Form<Dump>(std::bind_front(&EntryMessagesEditor::commit, this)))
{
    m_list->setAccessibleName(Text::tr("Entry messages"));
    m_list->setFixedHeight(fontMetrics().height() * 4 + 8);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(m_list, &QListWidget::currentRowChanged, this, &EntryMessagesEditor::refresh);

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(
        plainLabel(Text::tr("Sent in order on entering. A request fetches the synth's current sound, "
                            "so that the displays show its values.")));
    layout->addLayout(makeButtons());
    layout->addWidget(m_list);
    layout->addWidget(m_form);
    layout->addStretch();
    addDumpFields(*m_form);
    connect(&document, &Document::currentChanged, m_form, &Form<Dump>::forgetTyping);
}

QLayout* EntryMessagesEditor::makeButtons()
{
    auto* row = new QHBoxLayout;
    const auto addButton = [&](const QString& text, const std::function<void()>& act) {
        auto* button = new QPushButton(text);
        connect(button, &QPushButton::clicked, this, act);
        row->addWidget(button);
        return button;
    };
    addButton(Text::tr("Add request"), [this] { add(DumpKind::Request); });
    addButton(Text::tr("Add message"), [this] { add(DumpKind::Message); });
    m_remove = addButton(Text::tr("Remove"), [this] {
        editMessages(Text::tr("Remove entry message"),
                     [this](Messages& messages) { messages.erase(messages.begin() + m_list->currentRow()); });
    });
    m_earlier = addButton(Text::tr("Earlier"), [this] { moveBy(-1); });
    m_later = addButton(Text::tr("Later"), [this] { moveBy(1); });
    row->addStretch();
    return row;
}

void EntryMessagesEditor::editMessages(const QString& text, const std::function<void(Messages&)>& change,
                                       std::optional<MergeKey> key)
{
    if (node().level == Level::Device || node().level == Level::Module)
        document().edit(
            text, node().device, [&](Device& device) { change(device.entryAt(node().place).dumps); }, key);
}

void EntryMessagesEditor::commit(Field field, const QString& label, const Form<Dump>::Change& change)
{
    const int row = m_list->currentRow();
    const auto apply = [&](Messages& messages) {
        if (row >= 0 && row < countOf(messages))
            change(messages[row]);
    };
    editMessages(label, apply, MergeKey{node(), field, row});
}

void EntryMessagesEditor::add(DumpKind kind)
{
    editMessages(Text::tr("Add entry message"),
                 [kind](Messages& messages) { messages.push_back({.kind = kind}); });
    focusField(Field::Message, m_list->count() - 1);
}

void EntryMessagesEditor::moveBy(int distance)
{
    const int row = m_list->currentRow();
    editMessages(Text::tr("Move entry message"),
                 [&](Messages& messages) { std::swap(messages.at(row), messages.at(row + distance)); });
    m_list->setCurrentRow(row + distance);
}

void EntryMessagesEditor::refresh()
{
    const Messages& messages = device().entryAt(node().place).dumps;
    const int count = countOf(messages);
    const int row = std::min(std::max(m_list->currentRow(), 0), count - 1);
    const QSignalBlocker quiet(m_list);
    while (m_list->count() > count)
        delete m_list->takeItem(count);
    for (int index = 0; index < count; ++index) {
        if (index == m_list->count())
            m_list->addItem(QString());
        m_list->item(index)->setText(QString("%1. %2  %3")
                                         .arg(index + 1)
                                         .arg(nameOf(messages[index].kind), toText(messages[index].message)));
    }
    m_list->setCurrentRow(row);
    for (QWidget* widget : std::initializer_list<QWidget*>{m_form, m_remove})
        widget->setVisible(count > 0);
    for (QWidget* widget : std::initializer_list<QWidget*>{m_list, m_earlier, m_later})
        widget->setVisible(count > 1);
    m_earlier->setEnabled(row > 0);
    m_later->setEnabled(row < count - 1);
    if (count > 0)
        m_form->present(messages[row], problems(row));
}

void EntryMessagesEditor::focusField(Field field, int dump)
{
    m_list->setCurrentRow(dump);
    m_form->focusField(field);
}

} // namespace midihorst::editor
