#include "app/editor/transfer/transfer_export.h"

#include "app/common/target_choice.h"
#include "app/editor/files/document_file.h"
#include "app/editor/preferences/target_box.h"
#include "app/editor/transfer/notes.h"
#include "app/editor/transfer/transfer_words.h"
#include "app/editor/widgets/file_dialogs.h"
#include "app/editor/widgets/plain.h"
#include "base/files.h"
#include "base/text.h"
#include "targets/presets/preset_target.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QPushButton>

namespace midihorst::editor {
namespace {

struct ExportChoice {
    TargetId target = TargetId::MidiBox;
    int device = 0;
    Slot slot;
};

/// An Electra One's file goes wherever its user puts it.
bool fileNamesSlot(TargetId target)
{
    return target != TargetId::Electra && target != TargetId::ElectraMini;
}

QString describeMidiBoxFile(const Settings& settings)
{
    return Text::tr("Any SysEx program can send the file to the MIDIbox, where it replaces "
                    "what this slot holds. Set that program to wait %1 ms after each message.")
               .arg(settings.timing.oneWayWait.count()) +
           '\n' +
           (settings.profilePath.isEmpty()
                ? Text::tr("The built-in profile's memory map is an assumption: on a real unit it "
                           "could overwrite other slots.")
                : Text::tr("The addresses follow the profile \"%1\".")
                      .arg(QFileInfo(settings.profilePath).fileName()));
}

QString describeExport(const ExportChoice& choice, int taken, const Settings& settings)
{
    if (choice.target == TargetId::MidiBox)
        return describeMidiBoxFile(settings);
    if (!fileNamesSlot(choice.target)) {
        return taken == 1 ? Text::tr("The file is one preset, for the Electra One's own editor.")
                          : Text::tr("The device is too large for one preset, and takes %1 files: NAME.epr, "
                                     "NAME-2.epr and so on.")
                                .arg(taken);
    }
    QStringList numbers;
    for (int offset = 0; offset < taken; ++offset)
        numbers << QString::number(choice.slot.number() + offset);
    return Text::tr("The file is BCL text. Sent by another program, it replaces what slots %1 hold, with no "
                    "backup.",
                    nullptr, taken)
        .arg(numbers.join(", "));
}

std::optional<ExportChoice> askWhatToExport(Workbench& bench, const QString& title)
{
    Document& document = bench.document();
    QDialog dialog(&bench.window());
    dialog.setWindowTitle(title);
    auto* target = new ChoiceBox;
    target->present(controllerChoices(), static_cast<int>(document.targetId()));
    target->setCurrentIndex(std::max(target->currentIndex(), 0));
    auto* device = new QComboBox;
    for (int index = 0; index < document.deviceCount(); ++index)
        device->addItem(titleOf(document.collection(), Node::at(index)));
    device->setCurrentIndex(std::max(document.current().device, 0));
    auto* slot = new ChoiceBox;
    slot->setMaxVisibleItems(16);
    QLabel* about = plainLabel();
    QLabel* losses = plainLabel();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);

    auto* form = new QFormLayout(&dialog);
    form->addRow(Text::tr("Controller"), target);
    form->addRow(Text::tr("Device"), device);
    form->addRow(Text::tr("Slot"), slot);
    form->addRow(makeNotes({about, losses}, 14));
    form->addRow(buttons);
    dialog.setMinimumWidth(dialog.fontMetrics().averageCharWidth() * 100);

    const auto chosen = [=] {
        return ExportChoice{static_cast<TargetId>(target->value()), device->currentIndex(),
                            Slot{slot->value()}};
    };
    const auto check = [&] {
        const TargetId id = chosen().target;
        const int taken = std::max(document.assessment(chosen().device, id).slotsTaken, 1);
        const int room = fileNamesSlot(id) ? chooseTarget(document.profile(), id)->slotCount() - taken : 0;
        Choices firsts;
        for (Slot each; each.index <= room; ++each.index)
            firsts.push_back({QString::number(each.number()), each.index});
        slot->present(firsts, std::min(slot->value(), room));
        form->setRowVisible(slot, fileNamesSlot(id));
        const QString error = describeFirstError(document, chosen().device, id);
        showNote(about, describeExport(chosen(), taken, bench.environment().settings()));
        if (error.isEmpty())
            showNote(losses, describeLosses(document, chosen().device, id).join('\n'), Severity::Warning);
        else
            showNote(losses, error, Severity::Error);
        buttons->button(QDialogButtonBox::Ok)->setEnabled(error.isEmpty());
    };
    for (const QComboBox* box : std::initializer_list<QComboBox*>{target, device, slot})
        QObject::connect(box, &QComboBox::activated, &dialog, check);
    check();
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    return chosen();
}

std::vector<FileType> fileTypesOf(const Target& target)
{
    if (const presets::PresetTarget* unit = target.readable())
        return {{modelName(unit->model()), {unit->extension()}}};
    return {fileType(FormatId::SysEx),
            {Text::tr("MIDI files, with the pauses built in"), {defaultExtension(FormatId::MidiFile)}}};
}

/// The file dialog has asked about the first only.
bool mayReplaceFurther(Workbench& bench, const QString& title, const std::vector<OutputFile>& files)
{
    QStringList lines;
    for (const OutputFile& file : files) {
        if (&file != &files.front() && QFileInfo::exists(file.path))
            lines << Text::tr("\"%1\" exists already.").arg(QFileInfo(file.path).fileName());
    }
    return lines.isEmpty() || confirm(&bench.window(), title, lines.join('\n'), Text::tr("Overwrite"));
}

} // namespace

void exportTransfer(Workbench& bench)
{
    const QString title = Text::tr("Export for a controller");
    const auto choice = askWhatToExport(bench, title);
    if (!choice)
        return;
    const Result<Profile>& profile = bench.environment().chosenProfile();
    if (!profile && choice->target == TargetId::MidiBox)
        return showError(&bench.window(), title, profile.error());
    const auto target = chooseTarget(bench.environment().profile(), choice->target);
    const Document& document = bench.document();
    QString name = titleOf(document.collection(), Node::at(choice->device));
    if (fileNamesSlot(choice->target))
        name = Text::tr("%1 (slot %2)").arg(name, QString::number(choice->slot.number()));
    const QString path =
        askSavePathOfType(&bench.window(), title, name, fileTypesOf(*target), folderOf(document));
    if (path.isEmpty())
        return;
    const auto files = target->files(document.device(choice->device), choice->slot, path);
    if (!files)
        return showError(&bench.window(), title, files.error());
    if (!mayReplaceFurther(bench, title, *files))
        return;
    QStringList paths;
    for (const OutputFile& file : *files) {
        if (const auto written = writeFile(file.path, asChars(file.content)); !written)
            return showError(&bench.window(), title, written.error());
        paths << file.path;
    }
    bench.report(Text::tr("Exported to %1").arg(paths.join(", ")));
}

} // namespace midihorst::editor
