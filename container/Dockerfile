# From the root of a clone: docker build -f container/Dockerfile -t bffs:0.2.0 .
# Both images must be Debian 12 or built on it: the Java runtime that the first one yields
# uses the libraries of the second.
ARG BUILD_IMAGE=debian:bookworm-slim
ARG BASE_IMAGE=debian:bookworm-slim

FROM ${BUILD_IMAGE} AS build
# Slim images lack the folder in which Java's packages link their manual pages.
RUN mkdir -p /usr/share/man/man1 \
 && apt-get update \
 && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends \
      openjdk-17-jdk-headless maven
# Java caches its font list in the home folder and, for a uid without one, in ./? among the results.
RUN jlink --output /opt/java --strip-java-debug-attributes --no-header-files --no-man-pages \
      --add-modules java.base,java.desktop,java.logging,java.management,java.naming,java.sql,java.xml,jdk.charsets,jdk.unsupported \
      --compress 2 --add-options=-Duser.home=/nonexistent \
 && /opt/java/bin/java -Xshare:dump >/dev/null
WORKDIR /source
COPY . .
RUN mvn -B -q -Dmaven.test.skip=true package \
 && mkdir /opt/bffs \
 && tar -xzf target/bffs-*.tar.gz -C /opt/bffs --strip-components=1 --no-same-owner \
 && chmod -R a+rX /opt/bffs

FROM ${BASE_IMAGE}
# procps is for Nextflow's tracing, the rest for drawing figures. The font cache holds only while
# the font folders keep their times, which an image layer rounds to seconds.
RUN apt-get update \
 && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends \
      procps fontconfig fonts-dejavu-core libfreetype6 libharfbuzz0b libjpeg62-turbo liblcms2-2 \
 && rm -rf /var/lib/apt/lists/* /var/cache/apt/* \
 && find /usr/share/fonts -name '*.ttf' ! -name DejaVuSans.ttf -delete \
 && find /usr/share/fonts /usr/local/share/fonts -type d -exec touch -d 2020-01-01 {} + \
 && fc-cache --system-only --really-force
COPY --from=build /opt/java /opt/java
COPY --from=build /opt/bffs /opt/bffs
# Apptainer passes the host's variables in; one set here wins, so the host's JAVA_HOME cannot.
ENV JAVA_HOME=/opt/java LANG=C.UTF-8
RUN ln -s /opt/bffs/bin/* /opt/java/bin/java /usr/local/bin/ \
 && bffs --make-class-archive \
 && chmod a+r /opt/bffs/libexec/bffs.jsa

# The licences are those of bffs, its libraries and Java. Debian's are in /usr/share/doc.
ARG REVISION=unknown
LABEL org.opencontainers.image.title="bffs" \
      org.opencontainers.image.description="Alignment-free test of whether two groups of sequences differ, and why" \
      org.opencontainers.image.version="0.2.0" \
      org.opencontainers.image.revision="${REVISION}" \
      org.opencontainers.image.licenses="MIT AND Apache-2.0 AND LGPL-2.1-only AND BSD-2-Clause AND BSD-3-Clause AND 0BSD AND Bitstream-Vera AND GPL-2.0-only WITH Classpath-exception-2.0"
CMD ["bffs", "--help"]
