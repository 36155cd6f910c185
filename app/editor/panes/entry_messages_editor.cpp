#include "app/editor/panes/entry_messages_editor.h"

#include "app/editor/widgets/plain.h"
#include "base/text.h"
#include "model/addressing.h"
#include "model/editing.h"
#include "model/rules.h"
#include "model/sysex_bytes.h"
#include "model/typed_message.h"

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
    QLineEdit* message = form.addHex(
                                 {Field::Message, Text::tr("Message")},
                                 [](const Dump& dump) { return typedPatternOf(dump.message); },
                                 [](Dump& dump, const BytePattern& typed) {
                                     dump.message = typed;
                                     fillInChecksum(dump.message);
                                 })
                             ->line();
    message->setPlaceholderText("F0 … F7");
    explain(message,
            Text::tr(
                "As in the manual: dd is the device ID, the n of 2n the channel, and cs Roland's checksum."));
    QLineEdit* match = form.addHex({Field::Match, Text::tr("Reply begins with"), isRequest}, &Dump::match,
                                   DumpForm::assign(&Dump::match))
                           ->line();
    match->setPlaceholderText(Text::tr("Anything"));
    explain(match, Text::tr("From F0, with ?? for any byte. Such a dump is taken whenever it arrives, and "
                            "needs no message."));
    form.addNumber({Field::Channel, Text::tr("Channel"),
                    [](const Dump& dump) { return usesChannel(dump) || dump.channel != 1; }},
                   &Dump::channel, {1, channelCount});
    explain(
        form.addNumber({Field::Timeout, Text::tr("Wait in seconds")}, &Dump::timeout, {0, maxDumpTimeout}),
        Text::tr("How long to wait for the reply, or after a plain message"));
    explain(form.addNumber(
                {Field::ReplyHeader, Text::tr("Reply header bytes"), isRequest}, &Dump::headerLength,
                [](Dump& dump, int length) { dump.replyHeader = length == dump.match.size() ? 0 : length; },
                [](const Dump&) {
                    return Range{1, 127};
                }),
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

    // Not letter by letter, since the parameters that name it follow.
    const DumpForm::Line line{Field::Name, Text::tr("Buffer name"), isRequest};
    auto* name = new QLineEdit;
    name->setPlaceholderText(Text::tr("Only for a sound in several dumps"));
    QObject::connect(name, &QLineEdit::editingFinished, name,
                     [name, commit = form.committer<QString>(line, DumpForm::assign(&Dump::name))] {
                         if (name->isModified())
                             commit(name->text().trimmed());
                     });
    form.addWidget(line, name, [name](const Dump& dump) { name->setText(dump.name); });
}

QString listEntryOf(const Dump& dump)
{
    const BytePattern& bytes = dump.message.empty() ? dump.match : dump.message;
    return (dump.isRequest() && !dump.name.isEmpty() ? dump.name : nameOf(dump.kind)) + "  " +
           toText(typedPatternOf(bytes));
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

void EntryMessagesEditor::editMessages(const QString& text, const std::function<void(Messages&)>& change)
{
    if (node().level == Level::Device || node().level == Level::Module)
        document().edit(text, node().device,
                        [&](Device& device) { change(device.entryAt(node().place).dumps); });
}

void EntryMessagesEditor::commit(Field field, const QString& label, const Form<Dump>::Change& change)
{
    const int row = m_list->currentRow();
    const auto apply = [&](Device& device) {
        Messages& messages = device.entryAt(node().place).dumps;
        if (row < 0 || row >= countOf(messages))
            return;
        Dump changed = messages[row];
        change(changed);
        if (changed.name != messages[row].name)
            renameRequest(device, {node().place, row}, changed.name);
        messages[row] = changed;
    };
    if (node().level == Level::Device || node().level == Level::Module)
        document().edit(label, node().device, apply, MergeKey{node(), field, row});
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
        m_list->item(index)->setText(QString::number(index + 1) + ". " + listEntryOf(messages[index]));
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
