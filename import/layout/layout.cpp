#include "import/layout/layout.h"

#include "base/text.h"
#include "import/layout/envelope_marks.h"
#include "import/layout/fit_parameter.h"
#include "import/layout/grouping.h"
#include "import/naming/short_names.h"
#include "midify/records.h"
#include "model/format_version.h"

#include <QFileInfo>

#include <numeric>
#include <set>

namespace midihorst {
namespace {

/// An uneven list and a long message never reach the MIDIbox's memory.
bool takesMemory(const Parameter& parameter)
{
    const auto* sysEx = std::get_if<SysEx>(&parameter.message);
    return !parameter.isList() && (!sysEx || sysEx->bytes.size() <= midiBoxSysExLength);
}

/// Equal records are stored once, and offset 0 is never used.
struct RecordTally {
    std::set<Bytes> records;
    qint64 bytes = 1;

    void add(const Parameter& parameter)
    {
        if (!takesMemory(parameter))
            return;
        for (const Bytes& record : {sysExRecord(parameter), labelRecord(parameter)})
            bytes += !record.empty() && records.insert(record).second ? countOf(record) : 0;
    }
};

void giveWholeName(MenuEntry& entry, const ModulePlan& plan)
{
    const QString whole =
        (plan.sections.join(", ") + (plan.part > 0 ? ' ' + QString::number(plan.part) : QString()))
            .simplified();
    if (whole.isEmpty() || whole == entry.name())
        return;
    entry.shortName = entry.name2.isEmpty() ? entry.name1 : entry.name1 + '|' + entry.name2;
    entry.name1 = whole;
    entry.name2.clear();
    entry.description.clear();
}

/// The short name and labels that it has stay, for small displays.
void giveWholeWords(Parameter& parameter, const QString& name, const QString& notes,
                    const QMap<QString, QString>& wholeLabels)
{
    if (!name.isEmpty() && name != parameter.name) {
        parameter.shortName = std::exchange(parameter.name, name);
        parameter.description = notes == name ? QString() : notes;
    }
    for (QString& label : parameter.labels) {
        if (const auto whole = wholeLabels.find(label); whole != wholeLabels.end()) {
            parameter.shortLabels.insert(*whole, label);
            label = *whole;
        }
    }
}

/// "Oscillator 1 … LFO 2", where there are several banks to tell apart.
void nameBanksAfterModules(Device& device)
{
    if (device.banks.at(1).isUnused())
        return;
    for (Bank& bank : device.banks) {
        const auto last =
            std::find_if_not(bank.modules.rbegin(), bank.modules.rend(), std::mem_fn(&Module::isUnused));
        if (last == bank.modules.rend())
            continue;
        bank.name = bank.modules.front().entry.name();
        if (&*last != &bank.modules.front())
            bank.name += " … " + last->entry.name();
    }
}

/// Lays out one synth.
class SynthLayout {
public:
    SynthLayout(const DescribedSynth& synth, const QString& file, const ImportOptions& options,
                Imported& result)
        : m_synth(synth), m_file(file),
          m_capacity(options.dynamicSize.value_or(std::numeric_limits<int>::max())),
          m_forScreen(options.forScreen), m_result(result)
    {
        for (const DescribedParameter& described : synth.parameters) {
            auto fitted = fitParameter(described, options);
            if (!fitted) {
                remark(described, Text::tr("Left out. %1").arg(fitted.error().cause));
                continue;
            }
            for (const QString& text : fitted->remarks)
                remark(described, text);
            m_described.push_back(&described);
            m_fitted.push_back(std::move(*fitted));
        }
        // The low byte is never the default, so whoever has it chose it.
        if (options.nrpnData == ImportOptions::NrpnData::HighByte) {
            remarkOnAll(&FittedParameter::dataByteGuessed,
                        Text::tr("The file does not say which data byte carries an NRPN of up to 127, so CC "
                                 "6 is taken. If such knobs jump or do nothing, import again with \"NRPN "
                                 "data\" set to the low byte (--nrpn-low-byte)."));
        }
        remarkOnAll(&FittedParameter::rangeGuessed,
                    Text::tr("An NRPN without a range in the file gets 0 to 127."));
    }

    void addDevices()
    {
        const std::vector<ModulePlan> plans =
            m_synth.presets.empty() ? planModules(m_described) : planPresets(m_described, m_synth.presets);
        Members all(m_fitted.size());
        std::iota(all.begin(), all.end(), 0);
        // Labels for a few values of a knob are not worth a second device.
        if (countOf(plans) <= modulesPerDevice)
            shedLabels(all, true);

        const int first = countOf(m_result.devices);
        for (const ModulePlan& plan : plans) {
            if (!addModule(plan))
                break;
        }
        const int count = countOf(m_result.devices) - first;
        for (int index = 0; index < count; ++index) {
            MenuEntry& entry = m_result.devices[first + index].entry;
            nameDevice(entry, m_synth.maker, m_synth.model, count > 1 ? index + 1 : 0);
            entry.description =
                Text::tr("%1, imported from %2")
                    .arg((m_synth.maker + ' ' + m_synth.model).simplified(), QFileInfo(m_file).fileName());
            if (m_synth.presets.size() == 1)
                entry.dumps = m_synth.presets.front().entryMessages;
            if (!m_forScreen)
                continue;
            if (m_synth.presets.empty())
                nameBanksAfterModules(m_result.devices[first + index]);
            if (const auto marked = markEnvelopes(m_result.devices[first + index], m_file))
                m_result.report.push_back(*marked);
            // The MIDIbox shortens it again as above, but only for version 2.
            if (count == 1 && std::max(m_synth.maker.size(), m_synth.model.size()) > nameLength &&
                versionOf(m_result.devices[first]) == FormatVersion::Two) {
                entry.name1 = m_synth.maker;
                entry.name2 = m_synth.model;
            }
        }
        if (count > 1)
            m_result.report.push_back(
                {Text::tr("\"%1\" is too large for one slot, and continues over %2 devices.")
                     .arg(m_synth.model, QString::number(count)),
                 m_file});
    }

private:
    using Members = std::vector<int>;

    void remark(const DescribedParameter& described, const QString& text)
    {
        m_result.report.push_back(
            {Text::tr("\"%1\": %2").arg(described.name.simplified(), text), m_file, described.line});
    }

    /// Says once, at the first of them, what holds for all parameters with this trait.
    void remarkOnAll(bool FittedParameter::*trait, const QString& text)
    {
        const auto first = std::ranges::find(m_fitted, true, trait);
        if (first == m_fitted.end())
            return;
        const DescribedParameter& described =
            *m_described[static_cast<std::size_t>(first - m_fitted.begin())];
        const auto others = std::ranges::count(m_fitted, true, trait) - 1;
        if (others == 0)
            return remark(described, text);
        m_result.report.push_back({Text::tr("\"%1\" and %2 more: %3")
                                       .arg(described.name.simplified(), QString::number(others), text),
                                   m_file, described.line});
    }

    void addRecords(RecordTally& memory, const Members& members) const
    {
        for (const int member : members)
            memory.add(m_fitted[member].parameter);
    }

    [[nodiscard]] qint64 bytesOf(const Members& members) const
    {
        RecordTally memory;
        addRecords(memory, members);
        return memory.bytes;
    }

    /// Drops the longest tables until the rest fits.
    void shedLabels(const Members& members, bool onlyOptional)
    {
        qint64 excess = bytesOf(members) - m_capacity;
        std::map<std::pair<qsizetype, QStringList>, Members, std::greater<>> tables;
        for (const int member : members) {
            const FittedParameter& fitted = m_fitted[member];
            if (excess > 0 && takesMemory(fitted.parameter) && !fitted.parameter.labels.isEmpty() &&
                (fitted.labelsOptional || !onlyOptional))
                tables[{fitted.parameter.labels.size(), fitted.parameter.labels}].push_back(member);
        }
        for (auto table = tables.begin(); excess > 0 && table != tables.end(); ++table) {
            excess -= table->first.first * labelLength;
            for (const int member : table->second) {
                m_fitted[member].parameter.labels.clear();
                remark(*m_described[member], Text::tr("Its labels are left out, for lack of memory."));
            }
        }
    }

    /// False once a file can hold no more devices.
    bool addModule(const ModulePlan& plan)
    {
        Members members;
        for (const auto& encoder : plan.encoders) {
            if (encoder)
                members.push_back(*encoder);
        }
        addRecords(m_memory, members);
        if (plan.beginsBank && m_modules % modulesPerBank != 0)
            m_modules += modulesPerBank - m_modules % modulesPerBank;
        if (m_modules == modulesPerDevice || m_memory.bytes > m_capacity) {
            shedLabels(members, true);
            shedLabels(members, false);
            if (countOf(m_result.devices) == maxDevices) {
                remark(*m_described[members.front()],
                       Text::tr("Left out with all that follow: a file holds at most %1 devices.")
                           .arg(maxDevices));
                return false;
            }
            m_result.devices.emplace_back();
            m_modules = 0;
            m_memory = {};
            m_moduleNames.clear();
            addRecords(m_memory, members);
        }
        const Place place = Place::ofModule(m_modules++);
        if (place.module == 0 && !m_synth.presets.empty())
            m_moduleNames.clear();
        fill(m_result.devices.back().module(place), plan, members);
        if (m_synth.presets.size() > 1)
            markPreset(place, m_synth.presets[plan.preset]);
        return true;
    }

    /// Any of a preset's modules may be the first that is entered.
    void markPreset(Place place, const DescribedPreset& preset)
    {
        Device& device = m_result.devices.back();
        device.module(place).entry.dumps = preset.entryMessages;
        if (place.module == 0)
            m_firstOfBank = &preset;
        if (m_forScreen)
            device.banks.at(place.bank).name =
                m_firstOfBank == &preset ? preset.name : m_firstOfBank->name + " … " + preset.name;
    }

    void nameAfterSections(MenuEntry& entry, const ModulePlan& plan)
    {
        entry.description = plan.sections.join(", ");
        if (plan.sections.size() > 1) {
            const QStringList lines = shortParameterNames(plan.sections, {});
            entry.name1 = lines[0];
            entry.name2 = lines[1];
            return;
        }
        nameModule(entry, plan.sections[0], plan.part);
        for (int part = std::max(plan.part, 1) + 1;
             m_moduleNames.contains(entry.name()) && part <= 2 * modulesPerDevice; ++part)
            nameModule(entry, plan.sections[0], part);
        m_moduleNames.insert(entry.name());
    }

    void fill(Module& module, const ModulePlan& plan, const Members& members)
    {
        nameAfterSections(module.entry, plan);
        if (m_forScreen)
            giveWholeName(module.entry, plan);
        const bool shared = plan.sections.size() > 1;
        QStringList full;
        for (const int member : members)
            full << m_described[member]->name.simplified();
        QStringList telling = full;
        for (int index = 0; shared && index < countOf(members); ++index) {
            if (full.count(full[index]) > 1)
                telling[index].prepend(m_described[members[index]]->section + ' ');
        }
        const QStringList names = shortParameterNames(telling, shared ? QString() : plan.sections[0]);
        for (int encoder = 0, index = 0; encoder < parametersPerModule; ++encoder) {
            if (!plan.encoders[encoder])
                continue;
            const QString notes = m_described[members[index]]->notes.simplified();
            Parameter& parameter = module.parameters[encoder] = m_fitted[members[index]].parameter;
            parameter.name = names[index];
            parameter.description =
                notes.isEmpty() || notes == full[index] ? full[index] : full[index] + " – " + notes;
            if (m_forScreen)
                giveWholeWords(parameter, telling[index], notes, m_fitted[members[index]].wholeLabels);
            ++index;
        }
    }

    const DescribedSynth& m_synth;
    const QString& m_file;
    int m_capacity;
    bool m_forScreen;
    Imported& m_result;
    std::vector<const DescribedParameter*> m_described;
    std::vector<FittedParameter> m_fitted;

    // Of the device being filled. At first there is none, which counts as a full one.
    int m_modules = modulesPerDevice;
    RecordTally m_memory;
    std::set<QString> m_moduleNames;
    const DescribedPreset* m_firstOfBank = nullptr;
};

bool anyParameter(const Description& description, const std::function<bool(const DescribedParameter&)>& test)
{
    return std::ranges::any_of(description.synths, [&](const DescribedSynth& synth) {
        return std::ranges::any_of(synth.parameters, test);
    });
}

template <typename Kind>
bool isAddressOf(const Address& address)
{
    return std::holds_alternative<Kind>(address.message);
}

} // namespace

Imported layOut(const Description& description, const ImportOptions& options)
{
    Imported result{.report = description.remarks};
    result.devices.reserve(description.synths.size());
    for (const DescribedSynth& synth : description.synths)
        SynthLayout(synth, description.file, options, result).addDevices();
    std::ranges::stable_sort(result.report, {}, &Notice::line);
    return result;
}

bool offersControlChangeAndNrpn(const Description& description)
{
    return anyParameter(description, [](const DescribedParameter& parameter) {
        return std::ranges::any_of(parameter.addresses, isAddressOf<ControlChange>) &&
               std::ranges::any_of(parameter.addresses, isAddressOf<Nrpn>);
    });
}

bool leavesNrpnDataOpen(const Description& description)
{
    return anyParameter(description, [](const DescribedParameter& parameter) {
        return std::ranges::any_of(parameter.addresses, [](const Address& address) {
            return isAddressOf<Nrpn>(address) && !address.bits && address.values.value_or(Range{}).max < 128;
        });
    });
}

} // namespace midihorst
