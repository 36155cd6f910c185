#include "app/editor/preferences/port_names_page.h"

#include "app/editor/widgets/plain.h"
#include "base/text.h"

#include <QScrollArea>

namespace midihorst::editor {

PortNamesPage::PortNamesPage(Settings& settings) : m_settings(settings), m_problem(plainLabel())
{
    int column = 0;
    for (const QString& title : {Text::tr("Name"), Text::tr("Output"), Text::tr("Input")}) {
        m_grid->addWidget(new QLabel(title), 0, column);
        m_grid->setColumnStretch(column, column == 0 ? 1 : 2);
        ++column;
    }
    auto* rows = new QWidget;
    auto* rowsLayout = new QVBoxLayout(rows);
    rowsLayout->addLayout(m_grid);
    rowsLayout->addStretch();
    auto* scroll = new QScrollArea;
    scroll->setAccessibleName(Text::tr("Port names"));
    scroll->setWidgetResizable(true);
    scroll->setWidget(rows);

    auto* add = new QPushButton(Text::tr("Add name"));
    add->setAutoDefault(false);
    connect(add, &QPushButton::clicked, this, &PortNamesPage::addName);
    auto* foot = new QHBoxLayout;
    foot->addWidget(add);
    foot->addWidget(m_problem, 1);

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(plainLabel(Text::tr("Name your ports after what is plugged into them. The names are "
                                          "offered wherever a port is asked for.")));
    layout->addWidget(scroll, 1);
    layout->addLayout(foot);
    for (const midi::PortName& port : settings.portNames)
        addRow(port);
}

PortNamesPage::~PortNamesPage()
{
    // A name's field reports when it loses the focus, which must not come after the rows are gone.
    for (const Row& row : m_rows)
        row.name->disconnect(this);
}

void PortNamesPage::listPortsOf(std::shared_ptr<midi::System> hardware)
{
    m_hardware = std::move(hardware);
    for (const Row& row : m_rows) {
        row.output->listPortsOf(m_hardware);
        row.input->listPortsOf(m_hardware);
    }
}

void PortNamesPage::addName()
{
    const TargetId target = m_settings.chosenTarget();
    QString name = target == TargetId::Screen ? Text::tr("Synth") : modelName(target);
    for (int number = 2; midi::findPortName(m_settings.portNames, name); ++number)
        name = Text::tr("Port %1").arg(number);
    addRow(m_settings.portNames.emplace_back(midi::PortName{name}));
    m_rows.back().name->selectAll();
    m_rows.back().name->setFocus();
}

void PortNamesPage::addRow(const midi::PortName& port)
{
    const Row row{new QLineEdit(port.name), new PortBox(midi::Direction::Out, port.output),
                  new PortBox(midi::Direction::In, port.input), new QPushButton(Text::tr("Remove"))};
    row.remove->setAutoDefault(false);
    const int line = m_grid->rowCount();
    int column = 0;
    for (QWidget* widget : std::initializer_list<QWidget*>{row.name, row.output, row.input, row.remove})
        m_grid->addWidget(widget, line, column++);
    for (PortBox* box : {row.output, row.input}) {
        box->setMinimumContentsLength(10);
        if (m_hardware)
            box->listPortsOf(m_hardware);
        connect(box, &QComboBox::currentIndexChanged, this, [this, row] {
            midi::PortName& edited = m_settings.portNames[rowOf(row.name)];
            edited.output = row.output->port();
            edited.input = row.input->port();
            Q_EMIT changed();
        });
    }
    connect(row.name, &QLineEdit::editingFinished, this, &PortNamesPage::commitNames);
    connect(row.remove, &QPushButton::clicked, this, [this, row] { removeRow(rowOf(row.name)); });
    m_rows.push_back(row);
    numberRows();
}

void PortNamesPage::removeRow(int index)
{
    const Row row = m_rows[index];
    m_rows.erase(m_rows.begin() + index);
    forgetPortName(m_settings, QString(m_settings.portNames[index].name));
    for (QWidget* widget : std::initializer_list<QWidget*>{row.name, row.output, row.input, row.remove}) {
        widget->disconnect(this);
        widget->hide();
        widget->deleteLater();
    }
    numberRows();
    commitNames();
    Q_EMIT changed();
}

void PortNamesPage::numberRows()
{
    int number = 0;
    for (const Row& row : m_rows) {
        row.name->setAccessibleName(Text::tr("Name %1").arg(++number));
        row.output->setAccessibleName(Text::tr("Output %1").arg(number));
        row.input->setAccessibleName(Text::tr("Input %1").arg(number));
    }
}

int PortNamesPage::rowOf(const QLineEdit* name) const
{
    return static_cast<int>(std::ranges::find(m_rows, name, &Row::name) - m_rows.begin());
}

bool PortNamesPage::commitNames()
{
    QStringList names;
    for (const Row& row : m_rows) {
        const QString name = row.name->text().trimmed();
        if (name.isEmpty() || names.contains(name, Qt::CaseInsensitive)) {
            showProblem(m_problem, Severity::Error,
                        name.isEmpty() ? Text::tr("A name is empty. Type one, or remove its line.")
                                       : Text::tr("\"%1\" is used twice. Change one of them.").arg(name));
            return false;
        }
        names << name;
    }
    m_problem->clear();
    renamePorts(m_settings, names);
    Q_EMIT changed();
    return true;
}

} // namespace midihorst::editor
