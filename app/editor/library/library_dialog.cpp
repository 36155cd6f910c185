#include "app/editor/library/library_dialog.h"

#include "app/editor/library/import_preview.h"
#include "app/editor/library/library_model.h"
#include "app/editor/library/port_list.h"
#include "app/editor/playing/play_session.h"
#include "app/editor/preferences/target_box.h"
#include "app/editor/widgets/background.h"
#include "app/editor/widgets/file_dialogs.h"
#include "app/editor/widgets/plain.h"
#include "app/editor/workbench/device_actions.h"
#include "base/text.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QDir>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QSplitter>
#include <QTreeView>

namespace midihorst::editor {
namespace {

class LibraryDialog : public QDialog {
public:
    /// With `ports`, which it takes, it is for playing.
    LibraryDialog(QWidget* parent, const Document& document, QWidget* ports = nullptr)
        : QDialog(parent), m_profile(document.profile())
    {
        setWindowTitle(ports ? Text::tr("Play a synth") : Text::tr("New from library"));
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
        QPushButton* add = buttons->addButton(
            ports ? Text::tr("Start playing") : Text::tr("Add to my devices"), QDialogButtonBox::AcceptRole);
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        m_preview = new ImportPreview(m_profile, [add](bool any) { add->setEnabled(any); });

        auto* splitter = new QSplitter;
        splitter->setChildrenCollapsible(false);
        splitter->setHandleWidth(12);
        splitter->addWidget(makeBrowser());
        splitter->addWidget(m_preview);
        splitter->setStretchFactor(1, 1);
        splitter->setSizes({370, 810});
        if (ports || document.targetId() != TargetId::MidiBox)
            m_preview->hideDisplays();
        if (ports) {
            splitter->addWidget(ports);
            splitter->setSizes({370, 560, 240});
        }
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(splitter, 1);
        layout->addWidget(buttons);
        add->setDefault(true);
        resize(1200, 640);
        m_search->setFocus();
        rescan();
    }

    ~LibraryDialog() override { *m_stopScan = true; }

    [[nodiscard]] std::vector<Device> chosenDevices() const { return m_preview->chosenDevices(); }

protected:
    void keyPressEvent(QKeyEvent* event) override
    {
        // The arrows walk the list while the cursor stays in the search field.
        if (m_search->hasFocus() && (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down)) {
            const int row = m_list->currentIndex().row() + (event->key() == Qt::Key_Up ? -1 : 1);
            if (m_model->hasIndex(row, 0))
                m_list->setCurrentIndex(m_model->index(row, 0));
        } else {
            QDialog::keyPressEvent(event);
        }
    }

private:
    QWidget* makeBrowser()
    {
        m_search->setAccessibleName(Text::tr("Search"));
        m_search->setPlaceholderText(Text::tr("Search for maker, model or file name"));
        m_search->setClearButtonEnabled(true);
        connect(m_search, &QLineEdit::textChanged, this, [this](const QString& text) {
            m_model->setSearch(text);
            restoreSelection();
        });
        m_list->setAccessibleName(Text::tr("Templates"));
        m_list->setModel(m_model);
        m_list->setRootIsDecorated(false);
        m_list->setUniformRowHeights(true);
        m_list->setTextElideMode(Qt::ElideMiddle);
        m_list->header()->resizeSection(0, 230);
        connect(m_list->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
                [this](const QModelIndex& index) {
                    if (index.isValid())
                        load(m_model->entryAt(index.row()).path);
                });

        m_folders->setAccessibleName(Text::tr("Your folders"));
        m_folders->setFixedHeight(4 * fontMetrics().lineSpacing());
        m_folders->setTextElideMode(Qt::ElideLeft);
        m_folders->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        auto* add = new QPushButton(Text::tr("Add folder…"));
        auto* remove = new QPushButton(Text::tr("Remove from library"));
        remove->setEnabled(false);
        connect(add, &QPushButton::clicked, this, &LibraryDialog::addFolder);
        connect(remove, &QPushButton::clicked, this, &LibraryDialog::removeFolder);
        connect(m_folders, &QListWidget::currentRowChanged, remove,
                [remove](int row) { remove->setEnabled(row >= 0); });
        auto* folderButtons = new QHBoxLayout;
        for (QPushButton* button : {add, remove}) {
            button->setAutoDefault(false);
            folderButtons->addWidget(button);
        }

        auto* browser = new QWidget;
        auto* column = new QVBoxLayout(browser);
        column->setContentsMargins({});
        column->addWidget(m_search);
        column->addWidget(m_list, 1);
        column->addWidget(m_status);
        column->addWidget(m_folders);
        column->addLayout(folderButtons);
        column->addWidget(plainLabel(Text::tr("midi.guide describes hundreds of synths. Download its "
                                              "collection, unpack it, and add the folder.")));
        return browser;
    }

    void addFolder()
    {
        const QString folder = askFolder(this, Text::tr("Add folder"));
        if (folder.isEmpty())
            return;
        if (const QStringList folders = libraryFolders(); !folders.contains(folder))
            setLibraryFolders(folders + QStringList{folder});
        rescan();
    }

    void removeFolder()
    {
        QStringList folders = libraryFolders();
        folders.removeAll(m_folders->currentItem()->data(Qt::UserRole).toString());
        setLibraryFolders(folders);
        rescan();
    }

    void rescan()
    {
        const QStringList folders = libraryFolders();
        m_folders->clear();
        for (const QString& folder : folders) {
            auto* item = new QListWidgetItem(QDir::toNativeSeparators(folder), m_folders);
            item->setData(Qt::UserRole, folder);
            item->setToolTip(plainToolTip(item->text()));
        }
        m_folders->setCurrentRow(m_folders->count() - 1);
        m_folders->setVisible(!folders.isEmpty());

        *m_stopScan = true;
        m_stopScan = std::make_shared<std::atomic_bool>(false);
        list({});
        if (folders.isEmpty())
            return;
        m_status->setText(Text::tr("Searching your folders…"));
        inBackground(
            this, [folders, stop = m_stopScan] { return scanFolders(folders, *stop); },
            [this, stop = m_stopScan](const LibraryScan& scan) {
                if (!*stop)
                    list(scan);
            });
    }

    void list(const LibraryScan& scan)
    {
        std::vector<LibraryEntry> entries = m_bundled;
        entries.insert(entries.end(), scan.entries.begin(), scan.entries.end());
        m_model->setEntries(std::move(entries));
        QStringList lines{Text::tr("%n files in your folders", nullptr, countOf(scan.entries))};
        for (const Notice& trouble : scan.warnings)
            lines << Notice{trouble.cause, QDir(trouble.file).dirName()}.text();
        m_status->setText(lines.join('\n'));
        restoreSelection();
    }

    void restoreSelection()
    {
        if (m_model->rowCount() > 0)
            return m_list->setCurrentIndex(m_model->index(std::max(m_model->rowOf(m_selected), 0), 0));
        m_selected.clear();
        m_preview->presentMessage(Text::tr("Nothing matches. Try fewer words, or add a folder."));
    }

    void load(const QString& path)
    {
        if (std::exchange(m_selected, path) == path)
            return;
        m_preview->presentMessage(Text::tr("Reading the file…"));
        readSelected();
    }

    /// One file at a time, so that running down the list does not queue up all that it passes.
    void readSelected()
    {
        if (m_selected.isEmpty() || std::exchange(m_reading, true))
            return;
        inBackground(
            this, [path = m_selected, profile = m_profile] { return parseFile(path, profile); },
            [this, path = m_selected](const Result<ParsedFile>& source) {
                m_reading = false;
                if (path != m_selected)
                    readSelected();
                else if (!source)
                    m_preview->presentMessage(source.error().text());
                else
                    m_preview->present(*source);
            });
    }

    Profile m_profile;
    std::vector<LibraryEntry> m_bundled = bundledTemplates();
    std::shared_ptr<std::atomic_bool> m_stopScan = std::make_shared<std::atomic_bool>(false);
    QString m_selected;
    bool m_reading = false;
    LibraryModel* m_model = new LibraryModel(this);
    QLineEdit* m_search = new QLineEdit;
    QTreeView* m_list = new QTreeView;
    QLabel* m_status = plainLabel();
    QListWidget* m_folders = new QListWidget;
    ImportPreview* m_preview = nullptr;
};

} // namespace

void newFromLibrary(Workbench& bench)
{
    LibraryDialog dialog(&bench.window(), bench.document());
    if (dialog.exec() == QDialog::Accepted)
        appendDevices(bench, Text::tr("New from library"), dialog.chosenDevices());
}

void playFromLibrary(Workbench& bench, PlaySession& session)
{
    Document& document = bench.document();
    auto* ports = new SynthPortList(bench.environment());
    LibraryDialog dialog(&bench.window(), document, ports);
    if (dialog.exec() != QDialog::Accepted)
        return;
    ports->apply();
    preferScreenTarget(bench.environment());
    const int first = document.deviceCount();
    // In a blank window there is nothing to save yet, so closing it should ask nothing.
    if (first == 0 && document.path().isEmpty() && !document.isModified() &&
        document.undoStack().count() == 0)
        document.reset({.devices = dialog.chosenDevices()});
    else if (!appendDevices(bench, Text::tr("New from library"), dialog.chosenDevices()))
        return;
    session.open(first);
}

void addLibrary(Workbench& bench, PlaySession& session)
{
    bench.addAction({.section = Section::Devices, .text = Text::tr("Play a synt&h…")},
                    [&bench, &session] { playFromLibrary(bench, session); });
    QAction* action = bench.addAction({.section = Section::Devices,
                                       .text = Text::tr("New from li&brary…"),
                                       .icon = "library",
                                       .shortcut = Qt::CTRL | Qt::SHIFT | Qt::Key_L,
                                       .onToolBar = true,
                                       .inContextMenu = true},
                                      [&bench] { newFromLibrary(bench); });
    action->setIconText(Text::tr("Library"));
}

} // namespace midihorst::editor
