#include "app/editor/learn/dump_page.h"

#include "app/editor/widgets/file_dialogs.h"
#include "base/files.h"
#include "base/text.h"
#include "learn/buffer_place.h"
#include "learn/dump.h"
#include "midi/syx_content.h"
#include "model/names.h"
#include "model/rules.h"
#include "model/value_words.h"

#include <QBoxLayout>
#include <QPointer>

#include <algorithm>
#include <utility>

namespace midihorst::editor {
namespace {

bool mayBeDump(const midi::Message& message)
{
    return midi::isSysEx(message) && countOf(message) > midiBoxSysExLength;
}

QString describeProposal(const learn::DumpProposal& proposal, bool hasRequest)
{
    const Dump& dump = proposal.request;
    QStringList lines{Text::tr("%n header bytes", nullptr, dump.replyHeader) + ", " +
                          Text::tr("%n data bytes", nullptr, dump.length),
                      nameOf(dump.codec), Text::tr("Checksum: %1").arg(nameOf(dump.checksum)),
                      Text::tr("Reply begins with: %1").arg(toText(dump.match)),
                      Text::tr("Send header: %1").arg(toText(dump.sendHeader))};
    if (!proposal.recognised)
        lines << Text::tr("This is a guess. Compare it with the synth's manual.");
    if (!hasRequest && dump.message.empty())
        lines << Text::tr("It is taken whenever the synth sends it. If the synth has a request, type that "
                          "into the entry message.");
    return lines.join('\n');
}

QString describePlace(const Parameter& placed)
{
    QStringList details;
    if (placed.bufferConvert != Convert::None)
        details << nameOf(placed.bufferConvert);
    if (const auto field = placed.storedField())
        details << nameOf(*field);
    return Text::tr("Value %1 has changed.").arg(placed.bufferAt) +
           (details.isEmpty() ? QString()
                              : ' ' + Text::tr("The parameter takes: %1.").arg(details.join(", ")));
}

bool canBeSent(const Dump* request)
{
    if (!request)
        return false;
    const Bytes& bytes = request->message.fixedBytes();
    const auto has = [request](Placeholder placeholder) { return request->message.has(placeholder); };
    return bytes.size() > 2 && midi::isWholeSysEx(bytes) &&
           allSevenBit(ByteView(bytes).subspan(1, bytes.size() - 2)) && !has(Placeholder::Any) &&
           !has(Placeholder::Value) && !has(Placeholder::Checksum);
}

} // namespace

DumpPage::DumpPage(Document& document, Environment& environment)
    : m_document(document), m_environment(environment), m_request(new QPushButton(Text::tr("Request dump"))),
      m_applyBufferAt(new QPushButton(Text::tr("Set the parameter's place")))
{
    m_proposal->setFrameShape(QFrame::StyledPanel);
    m_proposal->setMargin(8);
    m_proposal->setAlignment(Qt::AlignTop | Qt::AlignLeft);
    auto* open = new QPushButton(Text::tr("Open .syx file…"));
    auto* sources = new QHBoxLayout;
    sources->addWidget(m_request);
    sources->addWidget(open);
    sources->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(sources);
    layout->addWidget(m_status);
    layout->addWidget(m_proposal, 1);
    layout->addWidget(m_applyProposal, 0, Qt::AlignRight);
    layout->addWidget(m_difference);
    layout->addWidget(m_applyBufferAt, 0, Qt::AlignRight);

    for (QPushButton* button : {m_request, open, m_applyProposal, m_applyBufferAt})
        button->setAutoDefault(false);
    connect(m_request, &QPushButton::clicked, this, &DumpPage::request);
    connect(open, &QPushButton::clicked, this, &DumpPage::openFile);
    connect(m_applyProposal, &QPushButton::clicked, this, &DumpPage::applyProposal);
    connect(m_applyBufferAt, &QPushButton::clicked, this, &DumpPage::applyBufferAt);
    connect(&document, &Document::currentChanged, this, &DumpPage::present);
    connect(&document, &Document::selectionChanged, this, &DumpPage::present);
    connect(&document, &Document::changed, this, &DumpPage::present);
    m_status->setText(Text::tr("No dump yet."));
    present();
}

void DumpPage::hear(const midi::Message& message)
{
    if (mayBeDump(message))
        take(message);
}

void DumpPage::request()
{
    const Dump* dump = requestToSend();
    if (!canBeSent(dump))
        return;
    if (m_environment.settings().play.synthOutput.isEmpty()) {
        m_status->setText(Text::tr("Choose the port to the synth first."));
        return;
    }
    m_status->setText(Text::tr("Waiting for the dump. If none comes, send it from the synth's panel."));
    // Held anew, so that the same trouble is told again.
    m_output = std::make_unique<midi::HeldPort>(
        m_environment.midi(), m_environment.settings().play.synthOutput, [this](const QString& trouble) {
            if (!trouble.isEmpty())
                m_status->setText(trouble);
        });
    m_output->send(
        {dump->message.filledIn({dump->channel, m_document.device(m_document.current().device).deviceId})});
}

void DumpPage::hideEvent(QHideEvent* /*event*/)
{
    m_output.reset();
}

void DumpPage::openFile()
{
    const QString path =
        askOpenPath(this, Text::tr("Open dump"), {fileType(FormatId::SysEx, Text::tr("SysEx dumps"))});
    if (path.isEmpty())
        return;
    const auto messages = midi::loadSyxMessages(path);
    if (!messages) {
        m_status->setText(messages.error().text());
        return;
    }
    if (const auto first = std::ranges::find_if(*messages, mayBeDump); first != messages->end())
        take(*first);
    else
        m_status->setText(
            Notice{Text::tr("The file holds no dump. Choose one with a single sound."), path}.text());
}

void DumpPage::take(const midi::Message& dump)
{
    if (const auto proposal = learn::proposeDump(dump); !proposal) {
        m_status->setText(proposal.error().text());
        return;
    }
    m_previous = std::exchange(m_latest, dump);
    m_status->setText(Text::tr("Got a dump of %1 bytes.").arg(dump.size()));
    present();
}

void DumpPage::applyProposal()
{
    const auto proposal = learn::proposeDump(m_latest, m_previous);
    const Node node = owner();
    if (!proposal || !node.isValid())
        return;
    m_document.edit(Text::tr("Learn edit buffer"), node.device, [&](Device& device) {
        learn::adoptDump(device, node.place, proposal->request, m_latest);
    });
    m_status->setText(Text::tr("Applied to \"%1\".").arg(titleOf(m_document.collection(), node)));
}

void DumpPage::applyBufferAt()
{
    const auto placed = placedParameter();
    const Node node = m_document.selectedOrCurrent();
    if (!placed || node.level != Level::Parameter)
        return;
    m_document.edit(Text::tr("Learn edit buffer"), node.device,
                    [&](Device& device) { device.parameter(node.place) = *placed; });
    m_status->setText(Text::tr("Applied to \"%1\".").arg(titleOf(m_document.collection(), node)));
}

Node DumpPage::owner() const
{
    const Node current = m_document.current();
    if (!current.isValid() || current.device >= m_document.deviceCount())
        return {};
    const bool inModule = current.level == Level::Module ||
                          m_document.device(current.device).entryAt(current.place).lastRequest();
    return Node::at(current.device, inModule && current.place.module >= 0 ? current.place.with(-1) : Place{});
}

const Dump* DumpPage::currentRequest() const
{
    const Node node = owner();
    if (!node.isValid())
        return nullptr;
    const Device& device = m_document.device(node.device);
    if (const auto matching = learn::requestMatching(device, node.place, m_latest))
        return &dumpAt(device, *matching);
    const Dump* own = device.entryAt(node.place).lastRequest();
    return own ? own : device.entry.lastRequest();
}

const Dump* DumpPage::requestToSend() const
{
    const Node node = m_document.selectedOrCurrent();
    if (node.level != Level::Parameter || node.device >= m_document.deviceCount())
        return currentRequest();
    const Device& device = m_document.device(node.device);
    const QString& name = device.parameter(node.place).buffer;
    const auto named = name.isEmpty() ? std::nullopt : requestFor(device, node.place, name);
    return named ? &dumpAt(device, *named) : currentRequest();
}

Result<Parameter> DumpPage::placedParameter() const
{
    if (m_previous.empty())
        return fail(
            Text::tr("To find a parameter's place, change its value on the synth and get a second dump."));
    const Dump* dump = currentRequest();
    if (!dump)
        return fail(Text::tr("Apply the proposal first."));
    const Node node = m_document.selectedOrCurrent();
    const bool onParameter = node.level == Level::Parameter && node.device < m_document.deviceCount();
    return learn::placedInBuffer(onParameter ? m_document.device(node.device).parameter(node.place)
                                             : Parameter(),
                                 *dump, m_previous, m_latest);
}

void DumpPage::present()
{
    const bool canRequest = canBeSent(requestToSend());
    m_request->setEnabled(canRequest);
    const auto proposal = learn::proposeDump(m_latest, m_previous);
    m_proposal->setText(proposal ? describeProposal(*proposal, canRequest)
                                 : Text::tr("Request the current sound, send it from the synth's panel, or "
                                            "open a file."));
    m_applyProposal->setText(owner().level == Level::Module ? Text::tr("Apply to module")
                                                            : Text::tr("Apply to device"));
    m_applyProposal->setEnabled(proposal && owner().isValid());

    const auto place = placedParameter();
    const bool onParameter = m_document.selectedOrCurrent().level == Level::Parameter;
    QString difference = place ? describePlace(*place) : place.error().text();
    if (place && !onParameter)
        difference += ' ' + Text::tr("Choose a parameter in the tree.");
    m_difference->setText(difference);
    m_applyBufferAt->setEnabled(place && onParameter);
}

} // namespace midihorst::editor
