package org.segcom.workbench.internal.http;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.apache.commons.fileupload.FileItemIterator;
import org.apache.commons.fileupload.FileItemStream;
import org.apache.commons.fileupload.FileUpload;
import org.apache.commons.fileupload.FileUploadBase;
import org.apache.commons.fileupload.FileUploadException;
import org.apache.commons.fileupload.InvalidFileNameException;
import org.apache.commons.fileupload.MultipartStream;
import org.apache.commons.fileupload.UploadContext;

/** A body of several files. Unlike the servlet API's parts, they are streamed, and never stored a second time. */
public final class MultipartBody implements UploadContext {
    /** What a body may have beyond the content of its files. */
    private static final int MOST_HEADER_BYTES = 2 << 20;

    private static final int MOST_BYTES_OF_A_HEADER = 8 << 10;

    private final HttpServletRequest request;

    /** Takes one file, whose name is the client's and may be any text. */
    public interface Receiver {
        void take(String name, InputStream content) throws IOException;
    }

    private MultipartBody(HttpServletRequest request) {
        this.request = request;
    }

    static Optional<MultipartBody> of(HttpServletRequest request) {
        return Optional.of(new MultipartBody(request)).filter(FileUploadBase::isMultipartContent);
    }

    /** Gives each file to a receiver. It stops at a body that is too long for files of so many bytes in all. */
    public void read(long mostBytes, Receiver receiver) throws IOException {
        FileUpload upload = new FileUpload();
        upload.setSizeMax(mostBytes + MOST_HEADER_BYTES);
        upload.setPartHeaderSizeMax(MOST_BYTES_OF_A_HEADER);
        try {
            for (FileItemIterator parts = upload.getItemIterator(this); parts.hasNext(); ) {
                FileItemStream part = parts.next();
                if (!part.isFormField()) {
                    receiver.take(part.getName(), part.openStream());
                }
            }
        } catch (FileUploadBase.SizeLimitExceededException | FileUploadBase.FileUploadIOException tooLong) {
            throw HttpException.tooLarge("The sum of the files", mostBytes);
        } catch (FileUploadException | MultipartStream.MalformedStreamException | InvalidFileNameException fault) {
            throw HttpException.malformed("The body is not valid multipart/form-data: " + fault.getMessage());
        }
    }

    @Override
    public String getCharacterEncoding() {
        return "UTF-8";
    }

    @Override
    public String getContentType() {
        return request.getContentType();
    }

    @Override
    public long contentLength() {
        return request.getContentLengthLong();
    }

    @Deprecated
    @Override
    public int getContentLength() {
        return request.getContentLength();
    }

    @Override
    public InputStream getInputStream() throws IOException {
        return request.getInputStream();
    }
}
