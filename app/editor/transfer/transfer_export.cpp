#include "app/editor/transfer/transfer_export.h"

#include "app/common/transfer_files.h"
#include "app/editor/files/document_file.h"
#include "app/editor/transfer/transfer_words.h"
#include "app/editor/widgets/file_dialogs.h"
#include "app/editor/widgets/plain.h"
#include "base/text.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QPushButton>

namespace midihorst::editor {
namespace {

struct ExportChoice {
    int device = 0;
    Slot slot;
};

QString describeProfile(const QString& path)
{
    return path.isEmpty()
               ? Text::tr("The built-in profile's memory map is an assumption: on a real unit it "
                          "could overwrite other slots.")
               : Text::tr("The addresses follow the profile \"%1\".").arg(QFileInfo(path).fileName());
}

std::optional<ExportChoice> askDeviceAndSlot(Workbench& bench, const QString& title)
{
    Document& document = bench.document();
    QDialog dialog(&bench.window());
    dialog.setWindowTitle(title);
    auto* device = new QComboBox;
    for (int index = 0; index < document.deviceCount(); ++index)
        device->addItem(titleOf(document.collection(), Node::at(index)));
    device->setCurrentIndex(std::max(document.current().device, 0));
    auto* slot = new QComboBox;
    const int slots = document.target().slotCount();
    for (Slot each; each.index < slots; ++each.index)
        slot->addItem(QString::number(each.number()));
    slot->setMaxVisibleItems(slots);
    QLabel* obstacle = plainLabel();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);

    auto* form = new QFormLayout(&dialog);
    form->addRow(Text::tr("Device"), device);
    form->addRow(Text::tr("Slot"), slot);
    form->addRow(
        plainLabel(Text::tr("Any SysEx program can send the file to the MIDIbox, where it replaces "
                            "what this slot holds. Set that program to wait %1 ms after each message.")
                       .arg(bench.environment().settings().timing.oneWayWait.count())));
    form->addRow(plainLabel(describeProfile(bench.environment().settings().profilePath)));
    form->addRow(obstacle);
    form->addRow(buttons);
    dialog.setMinimumWidth(dialog.fontMetrics().averageCharWidth() * 70);

    const auto check = [&] {
        const QString error = describeFirstError(document, device->currentIndex());
        constexpr int mostShown = 4;
        const QStringList losses = describeLosses(document, device->currentIndex());
        QString lost = losses.mid(0, mostShown).join('\n');
        if (losses.size() > mostShown)
            lost +=
                '\n' +
                Text::tr("The list of problems for the MIDIbox has %1 more.").arg(losses.size() - mostShown);
        showProblem(obstacle, error.isEmpty() ? Severity::Warning : Severity::Error,
                    error.isEmpty() ? lost : error);
        obstacle->setVisible(!error.isEmpty() || !lost.isEmpty());
        buttons->button(QDialogButtonBox::Ok)->setEnabled(error.isEmpty());
        fitToText(dialog);
    };
    QObject::connect(device, &QComboBox::currentIndexChanged, &dialog, check);
    check();
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    return ExportChoice{device->currentIndex(), Slot{slot->currentIndex()}};
}

} // namespace

void exportTransfer(Workbench& bench)
{
    const QString title = Text::tr("Export .syx");
    const Result<Profile> profile = bench.environment().chosenProfile();
    if (!profile)
        return showError(&bench.window(), title, profile.error());
    const auto choice = askDeviceAndSlot(bench, title);
    if (!choice)
        return;
    const Document& document = bench.document();
    const QString name = titleOf(document.collection(), Node::at(choice->device));
    const QString slot = QString::number(choice->slot.number());
    const QString path = askSavePathOfType(
        &bench.window(), title, Text::tr("%1 (slot %2)").arg(name, slot),
        {fileType(FormatId::SysEx),
         {Text::tr("MIDI files, with the pauses built in"), {defaultExtension(FormatId::MidiFile)}}},
        folderOf(document));
    if (path.isEmpty())
        return;
    if (const auto saved = saveTransfer(document.device(choice->device), choice->slot, *profile, path);
        !saved)
        return showError(&bench.window(), title, saved.error());
    bench.report(Text::tr("Exported to %1").arg(path));
}

} // namespace midihorst::editor
