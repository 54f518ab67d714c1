# Times vegan on the whole AKVEG matrix. Run by VeganBenchmark.
source("src/test/r/communities.R")

timed <- function(name, expression) {
  emit(paste0(name, "/seconds"), system.time(result <- expression)[["elapsed"]])
  result
}

evenly <- function(count, from) from[round(seq(1, length(from), length.out = count))]

all <- read_projects()
emit("versions", c(R.version.string, paste("vegan", packageVersion("vegan")), basename(extSoftVersion()[["BLAS"]])))
emit_matrix("all", all$x)

bray <- timed("bray", vegdist(all$x))
emit("bray/result", sum(bray))
emit("accumulation/result", sum(timed("accumulation", suppressWarnings(specaccum(all$x, "exact")))$sd, na.rm = TRUE))
emit("pcoa/result", sum(timed("pcoa", cmdscale(bray, k = 2))^2))

tested <- evenly(500, seq_len(nrow(all$x)))
groups <- droplevels(all$groups[tested])
among_tested <- vegdist(without_absent_taxa(all$x[tested, ]))
emit_matrix("tested", all$x[tested, ])
emit("tested/groups", as.character(groups))
set.seed(1)
emit("anosim/result", timed("anosim", anosim(among_tested, groups, permutations = 999))$statistic)
emit("permanova/result", timed("permanova", adonis2(among_tested ~ groups, permutations = 999))$F[1])

sample <- evenly(300, seq_len(nrow(all$x)))
component <- distconnected(vegdist(without_absent_taxa(all$x[sample, ])), toolong = 1, trace = FALSE)
connected <- without_absent_taxa(all$x[sample[component == which.max(tabulate(component))], ])
among_connected <- vegdist(connected)
emit_matrix("connected", connected)
emit("nmds/result", timed("nmds", metaMDS(among_connected, k = 2, try = 20, trymax = 20, trace = 0))$stress)
close(output)
