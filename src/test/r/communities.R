# Reads the communities that the tests and the benchmark compare on, and writes results for the Java side to read.
suppressMessages(library(vegan))

arguments <- commandArgs(trailingOnly = TRUE)
output <- file(arguments[1], "w", encoding = "UTF-8")
checklist_file <- arguments[2]
projects_folder <- arguments[3]

# One line for each result: its name, then its values, with every digit that a double holds.
emit <- function(name, values) {
  values <- unlist(values, use.names = FALSE)
  if (is.numeric(values)) values <- ifelse(is.na(values), "NaN", sprintf("%.17g", as.double(values)))
  writeLines(paste(c(name, as.character(values)), collapse = "\t"), output)
}

emit_matrix <- function(name, x) {
  cells <- which(x > 0, arr.ind = TRUE)
  emit(paste0(name, "/visits"), rownames(x))
  emit(paste0(name, "/cell-visits"), rownames(x)[cells[, 1]])
  emit(paste0(name, "/cell-taxa"), colnames(x)[cells[, 2]])
  emit(paste0(name, "/cell-values"), x[cells])
}

by_name <- function(x) x[, order(colnames(x), method = "radix")]

without_absent_taxa <- function(x) x[, colSums(x) > 0]

read_table <- function(projects, pattern) {
  files <- list.files(file.path(projects_folder, projects), pattern, full.names = TRUE)
  do.call(rbind, lapply(files, read.csv, encoding = "UTF-8"))
}

# Living plants under their accepted names, with a trace counted as 0.1.
read_projects <- function(projects = list.files(projects_folder)) {
  checklist <- read.csv(checklist_file, encoding = "UTF-8")
  visits <- read_table(projects, "site_?visit[_.]")
  sites <- read_table(projects, "^site[.]|^02_site_")
  cover <- read_table(projects, "vegetation_?cover")
  cover <- cover[!cover$dead_status & cover$cover_percent >= 0, ]
  accepted <- checklist$taxon_accepted[match(cover$name_adjudicated, checklist$taxon_name)]
  rows <- factor(cover$site_visit_code, visits$site_visit_code)
  x <- by_name(tapply(ifelse(cover$cover_percent == 0, 0.1, cover$cover_percent), list(rows, accepted), sum, default = 0))
  taxa <- checklist[match(colnames(x), checklist$taxon_name), ]
  site <- sites[match(visits$site_code, sites$site_code), ]
  list(
    x = x, groups = factor(visits$project_code), latitude = site$latitude_dd, longitude = site$longitude_dd,
    variable = site$latitude_dd,
    lineage = data.frame(sub(" .*", "", colnames(x)), taxa$taxon_family, taxa$taxon_category)
  )
}
