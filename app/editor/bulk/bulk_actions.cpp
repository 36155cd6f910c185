#include "app/editor/bulk/bulk_actions.h"

#include "app/editor/widgets/choice_box.h"
#include "app/editor/widgets/number_box.h"
#include "app/editor/widgets/plain.h"
#include "base/text.h"
#include "model/channel_change.h"
#include "model/rules.h"
#include "model/scaling.h"

#include <QCheckBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>

#include <map>
#include <set>

namespace midihorst::editor {
namespace {

/// By device. A parameter counts once, even if its module is selected too.
using BulkTargets = std::map<int, std::set<Place>>;

BulkTargets targetsAmong(const Document& document, const std::vector<Node>& nodes,
                         bool (*suits)(const Parameter&))
{
    BulkTargets targets;
    for (const Node& node : nodes) {
        for (const Place place : node.parameters()) {
            if (suits(document.device(node.device).parameter(place)))
                targets[node.device].insert(place);
        }
    }
    return targets;
}

const Parameter& firstTarget(const Document& document, const BulkTargets& targets)
{
    return document.device(targets.begin()->first).parameter(*targets.begin()->second.begin());
}

void changeTargets(Workbench& bench, const QString& title, const BulkTargets& targets,
                   const std::function<void(Parameter&)>& change)
{
    int count = 0;
    bench.document().group(title, [&] {
        for (const auto& target : targets) {
            bench.document().edit(title, target.first, [&](Device& device) {
                for (const Place place : target.second)
                    change(device.parameter(place));
            });
            count += countOf(target.second);
        }
    });
    bench.report(Text::tr("%n parameters set", nullptr, count));
}

class BulkDialog : public QDialog {
public:
    BulkDialog(QWidget* parent, const QString& title) : QDialog(parent), m_form(new QFormLayout(this))
    {
        setWindowTitle(title);
        setMinimumWidth(320);
    }

    NumberBox* addNumber(const QString& label, Range limits, int value)
    {
        auto* box = new NumberBox;
        box->setRange(limits.min, limits.max);
        box->setValue(value);
        box->selectAll();
        m_form->addRow(label, box);
        return box;
    }

    void addField(const QString& label, QWidget* field) { m_form->addRow(label, field); }
    void addWidget(QWidget* widget) { m_form->addRow(widget); }

    bool ask()
    {
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        m_form->addRow(buttons);
        fitToText(*this);
        return exec() == Accepted;
    }

private:
    QFormLayout* m_form;
};

void fillNumbers(Workbench& bench)
{
    const Document& document = bench.document();
    const QString title = Text::tr("Fill with rising numbers");
    const BulkTargets targets = targetsAmong(document, document.selection(), [](const Parameter& parameter) {
        return numberOf(parameter).has_value();
    });
    if (targets.empty())
        return showError(&bench.window(), title, {Text::tr("None of the selected parameters has a number.")});

    const Parameter& first = firstTarget(document, targets);
    BulkDialog dialog(&bench.window(), title);
    const NumberBox* start =
        dialog.addNumber(Text::tr("First number"), {0, maxNumberOf(first)}, numberOf(first).value_or(0));
    const NumberBox* step = dialog.addNumber(Text::tr("Step"), {1, valueCountOf(Bits::Seven)}, 1);
    if (!dialog.ask())
        return;

    int number = start->value();
    for (const auto& [device, places] : targets) {
        for (const Place place : places) {
            const int highest = maxNumberOf(document.device(device).parameter(place));
            if (number > highest) {
                return showError(
                    &bench.window(), title,
                    {Text::tr("%1 would get %2, but takes at most %3. Start lower or select fewer.")
                         .arg(pathOf(document.collection(), Node::at(device, place)), QString::number(number),
                              QString::number(highest))});
            }
            number += step->value();
        }
    }
    number = start->value();
    changeTargets(bench, title, targets, [&](Parameter& parameter) {
        setNumber(parameter, number);
        number += step->value();
    });
}

/// By device.
using ChannelScopes = std::map<int, ChannelScope>;

/// The value of the choice that takes every channel.
constexpr int everyChannel = -1;

ChannelScopes selectedScopes(const Document& document)
{
    ChannelScopes scopes;
    for (auto& [device, places] :
         targetsAmong(document, document.selection(), [](const Parameter&) { return true; }))
        scopes[device] =
            countOf(places) == parametersPerDevice ? ChannelScope() : ChannelScope(std::move(places));
    return scopes;
}

std::map<int, int> channelsAmong(const Document& document, const ChannelScopes& scopes)
{
    std::map<int, int> counts;
    for (const auto& [device, scope] : scopes) {
        for (const auto& [channel, count] : channelsInUse(document.device(device), scope))
            counts[channel] += count;
    }
    return counts;
}

QString keptAmong(const Document& document, const ChannelScopes& scopes)
{
    constexpr int mostShown = 6;
    QStringList remarks;
    for (const auto& [device, scope] : scopes) {
        const QString owner =
            scopes.size() > 1 ? titleOf(document.collection(), Node::at(device)) + ": " : QString();
        for (const QString& remark : keptChannelRemarks(document.device(device), scope))
            remarks << owner + remark;
    }
    const QString shown = remarks.mid(0, mostShown).join("\n\n");
    return remarks.size() > mostShown
               ? Text::tr("%1 and %2 more").arg(shown, QString::number(remarks.size() - mostShown))
               : shown;
}

Choices channelChoices(const std::map<int, int>& used)
{
    Choices choices;
    for (const auto& [channel, count] : used)
        choices.push_back({Text::tr("Only those on channel %1 (%2)").arg(channel).arg(count), channel});
    if (used.size() > 1)
        choices.push_back({Text::tr("All, merging %1 channels").arg(used.size()), everyChannel});
    return choices;
}

/// Asks if parameters that are on different channels would end up on one.
bool mayMerge(QWidget* parent, const QString& title, const std::map<int, int>& used, int from, int to)
{
    if (from != everyChannel && (from == to || !used.contains(to)))
        return true;
    const QString question =
        from == everyChannel
            ? Text::tr("These parameters are on %1 different channels. Put them all on channel %2?")
                  .arg(used.size())
                  .arg(to)
            : Text::tr("Other parameters are on channel %1 already. Put those of channel %2 there too?")
                  .arg(to)
                  .arg(from);
    return confirm(parent, title, question, Text::tr("Merge channels"));
}

void setChannels(Workbench& bench)
{
    Document& document = bench.document();
    const QString title = Text::tr("Set channel");
    const ChannelScopes selected = selectedScopes(document);
    ChannelScopes all = selected;
    for (auto& [device, scope] : all)
        scope.reset();
    const auto usedByAll = channelsAmong(document, all);
    const auto usedBySelected = channelsAmong(document, selected);
    if (usedByAll.empty()) {
        const QString none =
            Text::tr("No parameter here has a channel. In SysEx, write it as n, as in F0 43 1n.");
        return showError(&bench.window(), title, {(none + "\n\n" + keptAmong(document, all)).trimmed()});
    }

    BulkDialog dialog(&bench.window(), title);
    const int first = (usedBySelected.empty() ? usedByAll : usedBySelected).begin()->first;
    const NumberBox* channel = dialog.addNumber(Text::tr("Channel"), {1, channelCount}, first);
    auto* source = new ChoiceBox;
    dialog.addField(Text::tr("Parameters"), source);
    auto* whole = new QCheckBox(Text::tr("For the whole device"));
    whole->setChecked(usedBySelected.empty() || usedBySelected == usedByAll);
    whole->setEnabled(!whole->isChecked());
    dialog.addWidget(whole);
    QLabel* kept = plainLabel();
    dialog.addWidget(kept);
    const auto scopes = [&]() -> const ChannelScopes& { return whole->isChecked() ? all : selected; };
    const auto refresh = [&] {
        const Choices choices = channelChoices(channelsAmong(document, scopes()));
        source->present(choices, first);
        source->setEnabled(choices.size() > 1);
        kept->setText(keptAmong(document, scopes()));
        kept->setVisible(!kept->text().isEmpty());
        fitToText(dialog);
    };
    QObject::connect(whole, &QCheckBox::toggled, &dialog, refresh);
    refresh();
    if (!dialog.ask() || !mayMerge(&bench.window(), title, channelsAmong(document, scopes()), source->value(),
                                   channel->value()))
        return;

    const auto from = source->value() == everyChannel ? std::nullopt : std::optional(source->value());
    int count = 0;
    document.group(title, [&] {
        for (const auto& scope : scopes()) {
            document.edit(title, scope.first, [&](Device& device) {
                count += moveToChannel(device, channel->value(), from, scope.second);
            });
        }
    });
    bench.report(Text::tr("%n parameters set", nullptr, count));
}

} // namespace

void addBulkActions(Workbench& bench)
{
    const auto hasSelection = [&bench] { return !bench.document().selection().empty(); };
    bench.addAction({.section = Section::Bulk,
                     .text = Text::tr("F&ill with rising numbers…"),
                     .inContextMenu = true,
                     .enabled = hasSelection},
                    [&bench] { fillNumbers(bench); });
    bench.addAction({.section = Section::Bulk,
                     .text = Text::tr("Set c&hannel…"),
                     .inContextMenu = true,
                     .enabled = hasSelection},
                    [&bench] { setChannels(bench); });
}

} // namespace midihorst::editor
