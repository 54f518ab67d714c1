# Loads this export. Run source("load.R") in its folder, or source("folder/load.R", chdir = TRUE).
#
#   species  visits by taxa, ready for vegan
#   env      a row for each visit, in the same order
#   taxa     a row for each column of species
#   long     a row for each presence

# Codes are read as text, so that 007 and 7 stay apart. Only an empty cell is missing.
.read_export <- function(file, text) {
  script <- sub("^--file=", "", grep("^--file=", commandArgs(), value = TRUE))
  folder <- if (file.exists(file) || length(script) == 0) "." else dirname(script[1])
  table <- read.csv(file.path(folder, file), colClasses = setNames(rep("character", length(text)), text),
                    check.names = FALSE, na.strings = "", encoding = "UTF-8")
  # Text that a spreadsheet would run as a formula is written with a leading apostrophe.
  unguard <- function(text) sub("^'(?=[' ]*[-=+@])", "", text, perl = TRUE)
  names(table) <- unguard(names(table))
  table[text] <- lapply(table[text], unguard)
  table
}

species <- .read_export("matrix.csv", "site_visit_code")
rownames(species) <- species$site_visit_code
species$site_visit_code <- NULL

env <- .read_export("environment.csv", c("site_visit_code", "project_code", "site_code"))
rownames(env) <- env$site_visit_code
env$observe_date <- as.Date(as.character(env$observe_date))
env[-1] <- lapply(env[-1], function(column) if (is.character(column)) factor(column) else column)

taxa <- .read_export("taxa.csv", c("taxon_name", "taxon_code"))
rownames(taxa) <- taxa$taxon_name

long <- .read_export("long.csv", c("site_visit_code", "taxon_name", "value"))
long$value <- type.convert(long$value, as.is = TRUE)

rm(.read_export)
stopifnot(identical(rownames(species), rownames(env)), ncol(species) == nrow(taxa))
cat(sprintf("%d visits, %d taxa, mean richness %.2f\n", nrow(species), ncol(species), nrow(long) / max(1, nrow(species))))
