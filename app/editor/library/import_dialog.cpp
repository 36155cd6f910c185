#include "app/editor/library/import_dialog.h"

#include "app/editor/library/import_preview.h"
#include "base/text.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QPushButton>
#include <QVBoxLayout>

namespace midihorst::editor {

std::optional<MhpFile> askHowToImport(QWidget* parent, ParsedFile source, const Profile& profile,
                                      TargetId target)
{
    if (auto* finished = std::get_if<MhpFile>(&source))
        return std::move(*finished);
    const auto* grid = std::get_if<SheetGrid>(&source);
    const QString path = grid ? grid->file : std::get<Description>(source).file;

    QDialog dialog(parent);
    dialog.setWindowTitle(Text::tr("Import %1").arg(QFileInfo(path).fileName()));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* accept = buttons->addButton(Text::tr("Import"), QDialogButtonBox::AcceptRole);
    auto* preview = new ImportPreview(profile, [accept](bool any) { accept->setEnabled(any); });
    if (target != TargetId::MidiBox)
        preview->hideDisplays();
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(preview, 1);
    layout->addWidget(buttons);
    accept->setDefault(true);
    preview->present(std::move(source));
    dialog.resize(920, 640);
    if (dialog.exec() != QDialog::Accepted)
        return {};
    return MhpFile{.collection = {.devices = preview->chosenDevices()}};
}

} // namespace midihorst::editor
