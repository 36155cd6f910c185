#include "app/editor/learn/control_page.h"

#include "base/text.h"
#include "model/names.h"
#include "model/rules.h"
#include "model/scaling.h"
#include "model/value_words.h"
#include "play/sent_bytes.h"

#include <QBoxLayout>

#include <algorithm>
#include <utility>

namespace midihorst::editor {
namespace {

QString describeLearnt(const Parameter& parameter)
{
    QStringList kind{summaryOf(parameter)};
    if (rulesFor(parameter.type()).channel)
        kind << Text::tr("Channel %1").arg(parameter.channel);
    kind << nameOf(parameter.control) << nameOf(parameter.bits);
    const Range range = rangeOf(parameter);
    QStringList lines{kind.join(", "), parameter.isRelative()
                                           ? nameOf(parameter.mode)
                                           : Text::tr("From %1 to %2, scale %3")
                                                 .arg(range.min)
                                                 .arg(range.max)
                                                 .arg(parameter.step.value_or(parameter.scale))};
    if (const QStringList mapping = mappingWordsOf(parameter); !mapping.isEmpty())
        lines << Text::tr("Value: %1").arg(mapping.join(", "));
    if (const auto* sysEx = std::get_if<SysEx>(&parameter.message)) {
        lines << Text::tr("Value at byte %1: %2").arg(sysEx->valueAt).arg(nameOf(sysEx->convert))
              << Text::tr("Checksum: %1").arg(nameOf(sysEx->checksum));
    }
    if (parameter.field)
        lines << Text::tr("The other bits are sent as 0 until they have parameters too.");
    return (lines << QString() << describeSentBytes(parameter)).join('\n');
}

} // namespace

ControlPage::ControlPage(Document& document)
    : m_document(document), m_run(new QCheckBox(Text::tr("Fill one parameter after another"))),
      m_shares(new QCheckBox(Text::tr("This control shares its byte with others"))),
      m_apply(new QPushButton(Text::tr("Apply to parameter")))
{
    m_understood->setFrameShape(QFrame::StyledPanel);
    m_understood->setMargin(8);
    m_understood->setAlignment(Qt::AlignTop | Qt::AlignLeft);
    auto* again = new QPushButton(Text::tr("Start again"));
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(again);
    buttons->addStretch();
    buttons->addWidget(m_apply);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_target);
    layout->addWidget(m_understood, 1);
    layout->addWidget(m_run);
    layout->addWidget(m_shares);
    layout->addLayout(buttons);

    m_pause.setSingleShot(true);
    m_pause.setInterval(50);
    connect(&m_pause, &QTimer::timeout, this, &ControlPage::catchUp);
    for (QPushButton* button : {again, m_apply})
        button->setAutoDefault(false);
    connect(again, &QPushButton::clicked, this, &ControlPage::restart);
    connect(m_run, &QCheckBox::toggled, this, &ControlPage::restart);
    connect(m_shares, &QCheckBox::clicked, this, [this](bool shares) {
        m_chosenUse = shares ? learn::WordUse::Shared : learn::WordUse::Whole;
        present();
    });
    connect(m_apply, &QPushButton::clicked, this, &ControlPage::apply);
    connect(&document, &Document::currentChanged, this, &ControlPage::present);
    connect(&document, &Document::selectionChanged, this, &ControlPage::present);
    connect(&document, &Document::changed, this, &ControlPage::present);
    // These renumber the devices under a run.
    connect(&document, &Document::wasReset, this, &ControlPage::stop);
    connect(&document, &Document::inserted, this, &ControlPage::stop);
    connect(&document, &Document::removed, this, &ControlPage::stop);
    present();
}

void ControlPage::hear(const midi::Message& message)
{
    const auto history = m_listener.hear(message);
    if (!history)
        return;
    if (std::ranges::find(m_grown, *history) == m_grown.end())
        m_grown.push_back(*history);
    if (!m_pause.isActive())
        m_pause.start();
}

void ControlPage::stop()
{
    m_run->setChecked(false);
    restart();
}

void ControlPage::restart()
{
    m_listener.restart();
    m_grown.clear();
    m_filled.clear();
    m_latest.reset();
    m_chosenUse.reset();
    present();
}

void ControlPage::catchUp()
{
    for (const int history : std::exchange(m_grown, {})) {
        if (m_run->isChecked())
            fillFrom(history);
    }
    present();
}

Result<Parameter> ControlPage::learntFrom(const learn::ControlHistory* history) const
{
    history = history ? history : m_listener.mostMoved();
    const Node node = m_document.selectedOrCurrent();
    if (!history || !node.isValid() || node.device >= m_document.deviceCount())
        return learn::parameterOf(m_listener);
    return learn::parameterOf(
        *history, m_chosenUse ? *m_chosenUse : learn::wordUseIn(m_document.device(node.device), *history));
}

void ControlPage::apply()
{
    const auto learnt = learntFrom();
    if (!learnt || m_document.selectedOrCurrent().level != Level::Parameter)
        return;
    const Parameter written = write(m_document.selectedOrCurrent(), *learnt);
    restart();
    m_understood->setText(Text::tr("Applied to \"%1\".").arg(written.name) + "\n\n" +
                          describeLearnt(written));
}

void ControlPage::fillFrom(int history)
{
    const learn::ControlHistory& moves = m_listener.histories().at(history);
    const auto learnt = learntFrom(&moves);
    if (!learnt || !learn::hasMovedEnough(moves))
        return;
    // What the user has undone or changed since is no longer the run's to refine.
    std::optional<Node> node;
    if (const auto known = m_filled.find(history); known != m_filled.end()) {
        const Parameter& now =
            m_document.device(known->second.node.device).parameter(known->second.node.place);
        if (learn::withUserText(now, known->second.parameter) == now)
            node = known->second.node;
        else if (!now.isOff())
            return;
    }
    if (!node)
        node = nextFree();
    if (!node)
        return;
    m_filled[history] = {*node, write(*node, *learnt, MergeKey{*node, Field::Type, history})};
    m_latest = history;
}

Parameter ControlPage::write(Node node, const Parameter& learnt, std::optional<MergeKey> key)
{
    const Parameter& old = m_document.device(node.device).parameter(node.place);
    Parameter parameter = learn::withUserText(old, learnt);
    if (parameter.name.isEmpty() || parameter.name == learn::defaultNameOf(old))
        parameter.name = learn::defaultNameOf(parameter);
    const bool isNew = old.isOff();
    m_document.edit(
        Text::tr("MIDI learn"), node.device,
        [&](Device& device) { device.parameter(node.place) = parameter; }, key);
    if (isNew)
        m_document.setCurrent(node);
    return parameter;
}

std::optional<Node> ControlPage::nextFree() const
{
    const Node current = m_document.selectedOrCurrent();
    if (!current.isValid() || current.device >= m_document.deviceCount())
        return std::nullopt;
    const Place first{std::max(current.place.bank, 0), std::max(current.place.module, 0),
                      std::max(current.place.parameter, 0)};
    for (int index = first.parameterIndex(); index < parametersPerDevice; ++index) {
        if (m_document.device(current.device).parameter(Place::ofParameter(index)).isOff())
            return Node::at(current.device, Place::ofParameter(index));
    }
    return std::nullopt;
}

void ControlPage::present()
{
    const Node current = m_document.selectedOrCurrent();
    const bool valid = current.isValid() && current.device < m_document.deviceCount();
    const bool onParameter = valid && current.level == Level::Parameter;
    const bool running = m_run->isChecked();
    if (const auto next = running ? nextFree() : std::nullopt)
        m_target->setText(Text::tr("The next control fills: %1").arg(pathOf(m_document.collection(), *next)));
    else if (running && valid)
        m_target->setText(Text::tr("No free parameter follows. Choose an earlier place in the tree."));
    else if (onParameter)
        m_target->setText(pathOf(m_document.collection(), current));
    else
        m_target->setText(Text::tr("Choose a parameter in the tree."));

    const auto learnt = learntFrom(m_latest ? &m_listener.histories().at(*m_latest) : nullptr);
    m_shares->setChecked(m_chosenUse ? m_chosenUse == learn::WordUse::Shared : learnt && learnt->field);
    m_shares->setEnabled(!running);
    m_understood->setText(learnt ? describeLearnt(*learnt) : learnt.error().text());
    m_apply->setEnabled(learnt && onParameter && !running);
}

} // namespace midihorst::editor
