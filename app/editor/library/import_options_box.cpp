#include "app/editor/library/import_options_box.h"

#include "app/editor/widgets/plain.h"
#include "base/text.h"
#include "model/rules.h"

#include <QComboBox>
#include <QGridLayout>

#include <algorithm>

namespace midihorst::editor {
namespace {

bool usesAnyChannel(const Description& description)
{
    const auto hasChannel = [](const Address& address) {
        return rulesFor(static_cast<Type>(address.message.index())).channel;
    };
    return std::ranges::any_of(description.synths, [&](const DescribedSynth& synth) {
        return std::ranges::any_of(synth.parameters, [&](const DescribedParameter& parameter) {
            return std::ranges::any_of(parameter.addresses, hasChannel);
        });
    });
}

} // namespace

ImportOptionsBox::ImportOptionsBox(const std::function<void()>& onChange)
{
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setColumnStretch(2, 1);
    const auto addRow = [&](const QString& name, const QStringList& choices, const QString& help) {
        auto* box = new QComboBox;
        box->addItems(choices);
        box->setAccessibleDescription(help);
        connect(box, &QComboBox::activated, this, onChange);
        auto* caption = new QLabel(name);
        caption->setBuddy(box);
        Row row{box, {caption, box, plainLabel(help)}};
        const int line = grid->rowCount();
        for (int column = 0; column < row.widgets.size(); ++column)
            grid->addWidget(row.widgets[column], line, column);
        return row;
    };
    QStringList channels{Text::tr("As in the file")};
    for (int channel = 1; channel <= channelCount; ++channel)
        channels << QString::number(channel);
    m_channel =
        addRow(Text::tr("Channel"), channels,
               Text::tr("The channel that your synth listens on. Where the file names none, it is 1."));
    // The choices are in the order of their enums.
    m_prefer = addRow(Text::tr("CC or NRPN"), {"CC", "NRPN"},
                      Text::tr("For parameters that have both. CC is quicker, NRPN often has finer steps."));
    m_nrpnData = addRow(Text::tr("NRPN data"), {Text::tr("High byte (CC 6)"), Text::tr("Low byte (CC 38)")},
                        Text::tr("Makers differ. Try the other if values jump to their end or barely move."));
}

void ImportOptionsBox::offer(const Row& row, bool matters)
{
    for (QWidget* widget : row.widgets)
        widget->setVisible(matters);
}

void ImportOptionsBox::offerFor(const ColumnPlan& plan)
{
    const auto has = [&](const char* start) {
        return std::ranges::any_of(plan, [&](const ColumnUse& use) { return use.meaning.startsWith(start); });
    };
    offer(m_channel, true);
    offer(m_prefer, has("cc") && has("nrpn"));
    offer(m_nrpnData, has("nrpn") || has("number"));
}

void ImportOptionsBox::offerForPasting(const ColumnPlan& plan)
{
    offerFor(plan);
    offer(m_channel, false);
}

void ImportOptionsBox::offerFor(const Description& description)
{
    offer(m_channel, usesAnyChannel(description));
    offer(m_prefer, offersControlChangeAndNrpn(description));
    offer(m_nrpnData, leavesNrpnDataOpen(description));
}

ImportOptions ImportOptionsBox::options() const
{
    const int channel = m_channel.box->currentIndex();
    return {channel > 0 ? std::optional(channel) : std::nullopt,
            static_cast<ImportOptions::Prefer>(m_prefer.box->currentIndex()),
            static_cast<ImportOptions::NrpnData>(m_nrpnData.box->currentIndex())};
}

} // namespace midihorst::editor
