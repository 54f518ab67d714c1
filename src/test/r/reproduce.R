# Runs each analysis's own R code, NAME.R, in the folder of its vegan.zip, and writes what it leaves to NAME.out.csv.
pdf(NULL)
failures <- character()
for (script in normalizePath(commandArgs(trailingOnly = TRUE))) {
  setwd(dirname(script))
  left <- new.env()
  tryCatch(suppressWarnings(sys.source(script, left)), error = function(failure) {
    failures <<- c(failures, readLines(script), paste("fails with:", conditionMessage(failure)), "")
  })
  table <- if (is.null(left$stress)) left$result else data.frame(stress = left$stress)
  write.csv(table, sub("R$", "out.csv", script), row.names = FALSE, na = "", fileEncoding = "UTF-8")
  if (!is.null(left$vectors)) {
    fits <- data.frame(variable = names(left$vectors), r_squared = sapply(left$vectors, function(fit) fit$r))
    write.csv(fits, sub("R$", "vectors.csv", script), row.names = FALSE)
  }
}
if (length(failures) > 0) {
  writeLines(failures, stderr())
  quit(status = 1)
}
